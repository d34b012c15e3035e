(** What the checker accepts is true. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Certificate Critical Zeros Minimum.
From Copzero Require Import Table Trie Rules Tree Checker Numbers TreeSound Sparse.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section CheckerSound.
Variable R : realFieldType.
Notation number := (number R).

Lemma check_zeros_sound p (X : 'M[R]_p) (entry : nat -> nat -> Z) vs steps limit :
  X^T = X -> (forall i j, X i j = number (entry i j)) -> check_zeros p entry vs steps limit ->
  copositive X /\ lists (normalized_minimal_zero X) [seq normalize (vector R p v) | v <- vs].
Proof.
move=> X_sym entryE; rewrite /check_zeros all_ordinals.
set x := fun i j : 'I_p => get _ _ _; set clashes := fun j k : 'I_p => get _ _ _.
set listed := fun F : seq 'I_p => contains _ _.
case/and4P=> /allP zeros ordered /allP minimal closed.
have XE i j : X i j = number (x i j) by rewrite /x !get_tabulate.
have clashesE j k : clashes j k = (j != k) && clash (x j j) (x k k) (x j k).
  by rewrite /clashes /x !get_tabulate.
have formed v : v \in vs -> well_formed p v by case/zeros/andP.
have are_zeros : {in map (vector R p) vs, forall t, zero X t /\ nonnegative (X *m t)}.
  move=> _ /mapP[v /zeros/and3P[v_formed /allP product_ge0 + ->]].
  rewrite (@number_eq R) (terms_quadratic v_formed XE) => /eqP vv; split=> [|k].
    by split; [apply: vector_ge0|apply: vector_neq0|].
  by rewrite -(terms_product v_formed XE) -(number_le Z0) product_ge0 ?mem_enum.
have covered t : critical X t -> covers (map (vector R p) vs) t.
  move=> t_critical; apply: contraLR closed => /hasPn uncovered.
  apply: (closes_sound X_sym XE clashesE _ t_critical) => [i|F F_in|]; first by rewrite mem_enum.
    apply/negP => /contains_elements; have [small|large] := ltnP (size F) p.+1; last first.
      by rewrite /get /tabulate nth_default ?size_mkseq.
    rewrite get_tabulate // supports_of_sizeE mem_rev => /mapP[v]; rewrite mem_filter.
    case/andP=> _ v_in vE; case/negP: (uncovered _ (map_f _ v_in)); apply/subsetP => k.
    by rewrite vector_supp ?formed // -vE mem_sort (mem_map val_inj) => /F_in.
  rewrite /= orbF /holds_t /= enum_uniq /=.
  by apply/andP; split; apply/subsetP => k; rewrite ?mem_enum.
have X_copositive := covered_copositive X_sym are_zeros covered; split=> //.
rewrite (map_comp (@normalize R p)); apply: covered_lists => // [t /are_zeros[]//||].
  by rewrite -map_comp; apply: supports_distinct ordered; apply/allP.
move=> _ _ /mapP[u u_in ->] /mapP[v v_in ->]; apply/negP => smaller.
have fits : (#|supp (vector R p u)| < p.+1)%N by rewrite ltnS -[leqRHS]card_ord max_card.
move: (proper_card smaller) fits; rewrite !card_supp ?formed // => shorter fits.
have /allP/(_ (size (indices u))) := minimal v v_in; rewrite mem_iota => /(_ shorter)/negP; apply.
rewrite get_tabulate // has_subsetE supports_of_sizeE has_rev; apply/hasP; exists (indices u).
  by rewrite map_f // mem_filter eqxx.
by apply/allP; apply: indices_subset (proper_sub smaller); apply: formed.
Qed.

Lemma stated_symmetric s : (stated_matrix R s)^T = stated_matrix R s.
Proof. by apply/matrixP => i j; rewrite !mxE; case: ltngtP => // ->. Qed.

Lemma check_sound s steps limit : check s steps limit -> holds R s.
Proof.
rewrite /check /holds; case/and5P=> _ + /eqP sizes _; rewrite (@number_lt R) => Q_gt0.
set X := stated_matrix R s; set Q := number (denominator s) in Q_gt0.
pose upper i j := get Z0 (get (Table [::]) (Table (map (@Table Z) (rows s))) i) (j - i).
pose entry i j := if (i <= j)%N then upper i j else upper j i.
have entryE (i j : 'I_(order s)) : (Q *: X) i j = number (entry i j).
  by rewrite !mxE mulrC divfK ?gt_eqF // /entry /upper /= !(nth_map [::]) ?sizes.
case: (claimed s) => [v|vs|a b vs].
- case/andP=> v_formed; rewrite (@number_lt R) (terms_quadratic v_formed entryE) => negative.
  move=> /(_ _ (vector_ge0 R v_formed)); apply/negP; rewrite -ltNge -(pmulr_rlt0 _ Q_gt0).
  by rewrite -form_scale.
- case/(check_zeros_sound (entry := entry) _ entryE); first by rewrite linearZ /= stated_symmetric.
  by move=> /(copositive_scale _ Q_gt0) ? /(lists_scale Q_gt0).
case/and3P; rewrite (@number_lt R) => b_gt0 vs0; have scale_gt0 := mulr_gt0 b_gt0 Q_gt0.
case/(check_zeros_sound (X := (number b * Q) *: (X - const_mx (number a / number b)))).
- by rewrite linearZ linearB /= stated_symmetric trmx_const.
- move=> i j; rewrite numberB !numberM -entryE -/Q; move: (X) => Y; rewrite !mxE.
  rewrite mulrBr -mulrA [_ * Q]mulrC -mulrA [_ * (_ / _)]mulrC.
  by rewrite divfK // gt_eqF.
move=> /(copositive_scale _ scale_gt0) Y_copositive /(lists_scale scale_gt0) listed.
by apply: minimum_shift => //; case: (vs) vs0.
Qed.

End CheckerSound.
