(** No fewer polytopes make up the zero set, and no other as few do. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Vectors Forms Zeros Convex Cliques.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Uniqueness.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p) (zeros : seq 'cV[R]_p).
Hypotheses (X_sym : X^T = X) (X_copositive : copositive X).
Hypothesis zeros_listed : lists (normalized_minimal_zero X) zeros.
Notation J := 'I_(size zeros).
Notation tau := (tau zeros).
Notation S := (maximal_cliques X zeros).
Implicit Types (s t : 'cV[R]_p) (A B : {set J}).

Let conv_zero A t : A \in S -> conv tau A t -> normalized_zero X t.
Proof. by move=> AS tA; apply/(zeros_are_polytopes X_sym X_copositive zeros_listed); exists A. Qed.

(** A point of the polytope of A with the largest support. *)
Definition inner A t := conv tau A t /\ clique_supp zeros A \subset supp t.

Lemma inner_exists A : A \in S -> exists t, inner A t.
Proof.
case/maximal_clique/andP; rewrite -card_gt0 => A0 _.
have a_gt0 : 0 < #|A|%:R^-1 :> R by rewrite invr_gt0 ltr0n.
exists (\sum_(j in A) #|A|%:R^-1 *: tau j); split.
  exists (fun=> #|A|%:R^-1); split=> // [_|]; first exact: ltW.
  by rewrite sumr_const -[LHS]mulr_natr mulVf // -invr_eq0 gt_eqF.
apply/bigcupsP => j jA; apply/subsetP => k; have tau_ge0 := tau_ge0 zeros_listed.
rewrite supp_gt0 // => tau_gt0; rewrite -scaler_sumr suppZ ?gt_eqF // inE summxE (bigD1 j) //=.
by rewrite gt_eqF // ltr_paddr // sumr_ge0 // => i _; apply: tau_ge0.
Qed.

Lemma inner_mix A s c t : A \in S -> 0 < c -> conv tau A s -> inner A t -> inner A (mix s c t).
Proof.
move=> AS c_gt0 sA [tA full]; split; first exact: conv_mix (ltW c_gt0) sA tA.
have [[[s_ge0 _ _] _] [[t_ge0 _ _] _]] := (conv_zero AS sA, conv_zero AS tA).
rewrite suppZ ?gt_eqF ?mix_gt0 ?ltW //; apply/(subset_trans full)/subsetP => k.
by rewrite supp_gt0 // => tk; rewrite inE !mxE gt_eqF // ltr_paddl ?mulr_gt0.
Qed.

Lemma inner_unique A B t : A \in S -> B \in S -> inner A t -> conv tau B t -> A = B.
Proof.
move=> AS BS [_ full] /conv_supp/(subset_trans full).
exact: (clique_supports_antichain X_sym X_copositive zeros_listed).
Qed.

Variables (M : finType) (K : M -> 'cV[R]_p -> Prop).
Hypothesis K_polytope : forall m, polytope (K m).
Hypothesis K_union : forall t, normalized_zero X t <-> exists m, K m t.

Let K_zero m t : K m t -> normalized_zero X t.
Proof. by move=> Kt; apply/K_union; exists m. Qed.

(** The midpoint of s and t is a zero, so s is orthogonal to the whole clique. *)
Lemma inner_bounds A m t s : A \in S -> inner A t -> K m t -> K m s -> conv tau A s.
Proof.
move=> AS [_ /bigcupsP full] Kt Ks; have [[t_ge0 _ tt] _] := K_zero Kt.
have [s_zero _] := K_zero Ks.
have /(zero_form_eq0 X_sym X_copositive s_zero t_ge0) vanishes : form X t s = 0.
  have [[_ _ /eqP] + _] := K_zero (polytope_mix (K_polytope m) ler01 Kt Ks).
  have [_ _ ss] := s_zero.
  rewrite formZl formZr !mulf_eq0 (gt_eqF (mix_gt0 ler01)) form_add // tt ss add0r !mul1r addr0.
  by rewrite mulrn_eq0 => /eqP.
apply: (orthogonal_conv X_sym X_copositive zeros_listed AS (K_zero Ks)) => i /full/subsetP inside.
by apply: form_vanishes => k /inside/vanishes.
Qed.

Notation clique := {A | A \in S}.

Lemma assignment : exists2 g : clique -> M,
  injective g & forall (A : clique) t, K (g A) t -> conv tau (val A) t.
Proof.
have /fin_all_exists[g meets] (A : clique) : exists m t, inner (val A) t /\ K m t.
  have [t t_inner] := inner_exists (valP A).
  by have /K_union[m Kt] := conv_zero (valP A) t_inner.1; exists m, t.
have inside (A : clique) s : K (g A) s -> conv tau (val A) s.
  by have [t [t_inner Kt]] := meets A; apply: inner_bounds (valP A) t_inner Kt.
exists g => // A B gAB; have [t [t_inner]] := meets A; rewrite gAB => /inside tB.
exact/val_inj/(inner_unique (valP A) (valP B) t_inner).
Qed.

Lemma fewest_polytopes : (#|S| <= #|M|)%N.
Proof. by have [g /leq_card + _] := assignment; rewrite card_sig. Qed.

Lemma same_polytopes : #|M| = #|S| -> exists f : M -> {set J},
  [/\ injective f, [set f m | m in M] = S & forall m t, K m t <-> conv tau (f m) t].
Proof.
move=> as_few; have [g g_inj inside] := assignment.
have [|f gK fK] := inj_card_bij g_inj; first by rewrite card_sig as_few.
have Kf m t : K m t -> conv tau (val (f m)) t by rewrite -{1}[m]fK; apply: inside.
exists (val \o f); split=> [||m s]; first exact: inj_comp val_inj (can_inj fK).
  apply/setP => A; apply/imsetP/idP => [[m _ ->]|AS]; first exact: valP.
  by exists (g (Sub A AS)); rewrite //= gK.
split=> [/Kf//|sA]; have AS := valP (f m); have [t t_inner] := inner_exists AS.
apply: (@polytope_closed _ _ _ _ t) => // [u /K_zero[]//||c c_gt0].
  by case: (conv_zero AS sA).
have u_inner := inner_mix AS c_gt0 sA t_inner; have /K_union[n Ku] := conv_zero AS u_inner.1.
by have /val_inj/(can_inj fK)-> := inner_unique AS (valP (f n)) u_inner (Kf _ _ Ku).
Qed.

End Uniqueness.
