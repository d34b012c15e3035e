(** The zeros are the union of the hulls of the maximal cliques of G(X). *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Vectors Forms Zeros Convex.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Cliques.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p) (zeros : seq 'cV[R]_p).
Hypotheses (X_sym : X^T = X) (X_copositive : copositive X).
Hypothesis zeros_listed : lists (normalized_minimal_zero X) zeros.
Notation J := 'I_(size zeros).
Notation tau := (tau zeros).
Notation S := (maximal_cliques X zeros).
Implicit Types (s t : 'cV[R]_p) (i j : J) (A B : {set J}) (a : J -> R).

Lemma tau_minimal j : normalized_minimal_zero X (tau j).
Proof. exact/zeros_listed.2/mem_nth. Qed.

Lemma tau_zero j : zero X (tau j). Proof. by case: (tau_minimal j) => -[]. Qed.
Lemma tau_sum j : entry_sum (tau j) = 1. Proof. by case: (tau_minimal j). Qed.
Lemma tau_ge0 j : nonnegative (tau j). Proof. by case: (tau_zero j). Qed.
Lemma tau_form j : form X (tau j) (tau j) = 0. Proof. by case: (tau_zero j). Qed.

Lemma supports_antichain i j : supp (tau i) \subset supp (tau j) -> i = j.
Proof.
move=> inside; have [_ tau0 form0] := tau_zero i.
have /eqP := minimal_zero_unique X_sym X_copositive (tau_minimal j) tau0 inside form0.
by rewrite normalize_id ?tau_sum // nth_uniq ?zeros_listed.1 // => /eqP/val_inj.
Qed.

Lemma extended_suppP s j : nonnegative s ->
  reflect (form X s (tau j) = 0) (supp s \subset extended_supp X j).
Proof.
move=> /(zero_form_eq0 X_sym X_copositive (tau_zero j)) formP.
apply: (iffP subsetP) => [inside|/formP vanishes k /vanishes]; last by rewrite inE => ->.
by apply/formP => k /inside; rewrite inE => /eqP.
Qed.

Lemma adjacentE i j : adjacent X zeros i j <-> i != j /\ form X (tau i) (tau j) = 0.
Proof. exact: iff_sym (rwP (andPP idP (extended_suppP j (tau_ge0 i)))). Qed.

Lemma cliqueP A :
  reflect (A != set0 /\ {in A &, forall i j, form X (tau i) (tau j) = 0}) (clique X zeros A).
Proof.
apply: (iffP andP) => -[A0 pairs]; split=> //.
  move=> i j /(forall_inP pairs)/forall_inP/[apply].
  by have [->|_ /andP[_ /(extended_suppP _ (tau_ge0 i))]//] := eqVneq i j; rewrite tau_form.
apply/forall_inP => i iA; apply/forall_inP => j jA; apply/implyP => ij.
by rewrite /adjacent ij; apply/(extended_suppP _ (tau_ge0 i))/pairs.
Qed.

Lemma maximal_clique A : A \in S -> clique X zeros A.
Proof. by rewrite inE => /andP[]. Qed.

Lemma clique_extends A : clique X zeros A -> exists2 B, B \in S & A \subset B.
Proof.
case/maxset_exists=> B /maxsetP[B_clique largest] AB; exists B => //.
rewrite inE B_clique; apply/forall_inP => C C_clique; apply/negP => BC.
by move: (BC); rewrite (largest C C_clique (proper_sub BC)) properxx.
Qed.

Lemma maximal_clique_closed A j :
  A \in S -> {in A, forall i, form X (tau i) (tau j) = 0} -> j \in A.
Proof.
rewrite inE => /andP[/cliqueP[_ pairs] /forall_inP largest] joined.
have /largest : clique X zeros (j |: A).
  apply/cliqueP; split=> [|i k]; first by apply/set0Pn; exists j; rewrite setU11.
  case/setU1P=> [->|iA] /setU1P[->|kA]; [exact: tau_form| |exact: joined|exact: pairs].
  by rewrite formC // joined.
by apply: contraNT => out; rewrite properUr // sub1set.
Qed.

Lemma decomposition t : nonnegative t -> form X t t = 0 ->
  exists2 a, forall j, 0 <= a j & t = \sum_j a j *: tau j.
Proof.
elim/supp_ind: t => t IH t_ge0 tt; have [->|t0] := eqVneq t 0.
  by exists (fun=> 0); rewrite // big1 // => j _; rewrite scale0r.
have /hasP[v v_in] : covers zeros t.
  by apply: (minimal_zeros_cover X_copositive) => // v /zeros_listed.2.
have [j ->] : exists j, v = tau j by case/(nthP 0): v_in => j jJ <-; exists (Ordinal jJ).
case/(subtract_zero X_sym t_ge0 (tau_zero j) (zero_product_ge0 X_sym X_copositive (tau_zero j))).
move=> c [/ltW c_ge0 w_ge0 smaller]; rewrite tt => ww.
have [|a a_ge0 /(canRL (subrK _))->] := IH _ smaller w_ge0.
  by apply/le_anti; rewrite ww X_copositive.
exists (fun i => if i == j then a j + c else a i) => [i|]; first by case: ifP; rewrite ?addr_ge0.
rewrite (bigD1 j) // [RHS](bigD1 j) //= eqxx scalerDl addrAC; congr (_ + _).
by apply: eq_bigr => i /negPf->.
Qed.

Lemma orthogonal_terms s a j : nonnegative s -> (forall i, 0 <= a i) ->
  form X s (\sum_i a i *: tau i) = 0 -> a j != 0 -> form X s (tau j) = 0.
Proof.
move=> s_ge0 a_ge0; rewrite form_comb => sum0 /mulfI; apply; rewrite mulr0 (psumr_eq0P _ sum0) //.
by move=> i _; rewrite mulr_ge0 // (zero_form_ge0 X_sym X_copositive (tau_zero i)).
Qed.

Lemma sum_over A a : (forall j, a j != 0 -> j \in A) ->
  \sum_j a j *: tau j = \sum_(j in A) a j *: tau j.
Proof.
by move=> inside; rewrite [RHS]big_rmcond // => j /(contraNeq (inside j))->; rewrite scale0r.
Qed.

Lemma comb_ge0 A a : (forall j, 0 <= a j) -> nonnegative (\sum_(j in A) a j *: tau j).
Proof. by move=> a_ge0 k; rewrite summxE sumr_ge0 // => j _; rewrite mxE mulr_ge0 ?tau_ge0. Qed.

Lemma zeros_are_cones t : zero X t <->
  t != 0 /\ exists2 A, A \in S & exists2 a, forall j, 0 <= a j & t = \sum_(j in A) a j *: tau j.
Proof.
split=> [[t_ge0 t0 tt]|[t0 [A /maximal_clique/cliqueP[_ pairs] [a a_ge0 tE]]]]; last first.
  split; rewrite // tE; first exact: comb_ge0.
  rewrite form_comb big1 // => j jA; rewrite formC // form_comb big1 ?mulr0 // => i iA.
  by rewrite pairs ?mulr0.
split=> //; have [a a_ge0 tE] := decomposition t_ge0 tt.
have [|A AS /subsetP inside] := @clique_extends [set j | a j != 0]; last first.
  by exists A => //; exists a; rewrite // -sum_over // => j aj; rewrite inside ?inE.
apply/cliqueP; split=> [|i j].
  by apply: contra_neq t0 => none; rewrite tE (@sum_over set0) ?big_set0 // => j; rewrite -none inE.
rewrite !inE => ai; apply: (orthogonal_terms (tau_ge0 i)) => //; rewrite -tE formC //.
by apply: (orthogonal_terms t_ge0 a_ge0) ai; rewrite -tE.
Qed.

Lemma zeros_are_polytopes t : normalized_zero X t <-> exists2 A, A \in S & conv tau A t.
Proof.
split=> [[/zeros_are_cones[_ [A AS [a a_ge0 tE]]] t1]|[A AS [a [a_ge0 a1 tE]]]].
  by exists A => //; apply: conv_of_cone tau_sum t1 a_ge0 tE.
have t1 : entry_sum t = 1 by rewrite tE entry_sum_comb; under eq_bigr do rewrite tau_sum mulr1.
by split=> //; apply/zeros_are_cones; split; [apply: normalized_neq0|exists A => //; exists a].
Qed.

Lemma orthogonal_conv A t : A \in S -> normalized_zero X t ->
  {in A, forall i, form X (tau i) t = 0} -> conv tau A t.
Proof.
move=> AS [[t_ge0 _ tt] t1] orthogonal; have [a a_ge0 tE] := decomposition t_ge0 tt.
apply: (conv_of_cone tau_sum t1 a_ge0); rewrite -sum_over // => j aj.
apply: maximal_clique_closed => // i iA; apply: (orthogonal_terms (tau_ge0 i) a_ge0) aj.
by rewrite -tE orthogonal.
Qed.

Lemma clique_supp_orthogonal A j s : clique X zeros A -> j \in A ->
  nonnegative s -> supp s \subset clique_supp zeros A -> form X (tau j) s = 0.
Proof.
case/cliqueP=> _ pairs jA s_ge0 inside; rewrite formC //.
apply/(extended_suppP _ s_ge0)/(subset_trans inside)/bigcupsP => i iA.
exact/(extended_suppP _ (tau_ge0 i))/pairs.
Qed.

Lemma conv_supp A t : conv tau A t -> supp t \subset clique_supp zeros A.
Proof.
case=> a [_ _ ->]; apply/subsetP => k; apply: contraLR => out.
rewrite inE negbK summxE big1 // => j jA.
by rewrite mxE off_supp ?mulr0 //; apply: contra out; apply/subsetP/bigcup_sup.
Qed.

Lemma location A t : A \in S -> normalized_zero X t ->
  conv tau A t <-> supp t \subset clique_supp zeros A.
Proof.
move=> AS t_zero; split=> [/conv_supp//|inside]; apply: orthogonal_conv => // i iA.
by apply: clique_supp_orthogonal (maximal_clique AS) iA _ inside; case: t_zero => -[].
Qed.

Lemma clique_supp_closed A j : A \in S -> supp (tau j) \subset clique_supp zeros A -> j \in A.
Proof.
move=> AS inside; apply: maximal_clique_closed => // i iA.
exact: clique_supp_orthogonal (maximal_clique AS) iA (tau_ge0 j) inside.
Qed.

Lemma clique_supports_antichain A B :
  A \in S -> B \in S -> clique_supp zeros A \subset clique_supp zeros B -> A = B.
Proof.
move=> AS BS /bigcupsP inside; apply/eqP; rewrite eqEproper; apply/andP; split.
  by apply/subsetP => j /inside; apply: clique_supp_closed.
by move: AS; rewrite inE => /andP[_ /forall_inP->] //; apply: maximal_clique.
Qed.

End Cliques.
