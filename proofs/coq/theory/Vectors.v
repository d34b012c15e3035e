(** Supports, sums of entries, and the ratio test. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Vectors.
Variables (R : realFieldType) (p : nat).
Implicit Types (s t v : 'cV[R]_p) (c : R).

Lemma supp_gt0 t k : nonnegative t -> (k \in supp t) = (0 < t k 0).
Proof. by move=> t_ge0; rewrite inE lt0r t_ge0 andbT. Qed.

Lemma off_supp t k : k \notin supp t -> t k 0 = 0.
Proof. by rewrite inE negbK => /eqP. Qed.

Lemma nonzeroP t : reflect (exists k, k \in supp t) (t != 0).
Proof.
apply: (iffP (matrix0Pn t)) => -[k]; last by rewrite inE; exists k, 0.
by case=> j; rewrite ord1; exists k; rewrite inE.
Qed.

Lemma suppN t : supp (- t) = supp t.
Proof. by apply/setP => k; rewrite !inE mxE oppr_eq0. Qed.

Lemma suppZ c t : c != 0 -> supp (c *: t) = supp t.
Proof. by move=> /negPf c0; apply/setP => k; rewrite !inE mxE mulf_eq0 c0. Qed.

Lemma supp_ind (P : 'cV[R]_p -> Prop) :
  (forall t, (forall s, supp s \proper supp t -> P s) -> P t) -> forall t, P t.
Proof.
move=> step t; have [n] := ubnP #|supp t|; elim: n t => // n IH t small.
by apply: step => s /proper_card smaller; apply/IH/(leq_trans smaller).
Qed.

Lemma nonnegativeD s t : nonnegative s -> nonnegative t -> nonnegative (s + t).
Proof. by move=> s_ge0 t_ge0 k; rewrite mxE addr_ge0. Qed.

Lemma nonnegativeZ c t : 0 <= c -> nonnegative t -> nonnegative (c *: t).
Proof. by move=> c_ge0 t_ge0 k; rewrite mxE mulr_ge0. Qed.

Lemma entry_sumZ c t : entry_sum (c *: t) = c * entry_sum t.
Proof. by rewrite mulr_sumr; apply: eq_bigr => k _; rewrite mxE. Qed.

Lemma entry_sum_comb (J : finType) (A : pred J) (a : J -> R) (v : J -> 'cV[R]_p) :
  entry_sum (\sum_(j | A j) a j *: v j) = \sum_(j | A j) a j * entry_sum (v j).
Proof.
rewrite {1}/entry_sum; under eq_bigr do rewrite summxE.
by rewrite exchange_big; apply: eq_bigr => j _; rewrite -entry_sumZ.
Qed.

Lemma entry_sum_gt0 t : nonnegative t -> t != 0 -> 0 < entry_sum t.
Proof.
move=> t_ge0 /nonzeroP[k]; rewrite supp_gt0 // => tk.
by rewrite /entry_sum (bigD1 k) //= ltr_paddr // sumr_ge0.
Qed.

Lemma normalized_neq0 t : entry_sum t = 1 -> t != 0.
Proof.
by apply: contra_eq_neq => ->; rewrite -(scale0r 0) entry_sumZ mul0r eq_sym oner_neq0.
Qed.

Lemma normalize_id t : entry_sum t = 1 -> normalize t = t.
Proof. by rewrite /normalize => ->; rewrite invr1 scale1r. Qed.

Lemma normalizeZ c t : c != 0 -> normalize (c *: t) = normalize t.
Proof. by move=> c0; rewrite /normalize entry_sumZ scalerA invfM mulrAC mulVf ?mul1r. Qed.

Lemma normalize_simplex t : nonnegative t -> t != 0 -> in_simplex (normalize t).
Proof.
move=> t_ge0 /(entry_sum_gt0 t_ge0) sum_gt0; split; last by rewrite entry_sumZ mulVf ?gt_eqF.
by apply: nonnegativeZ; rewrite // invr_ge0 ltW.
Qed.

Lemma supp_normalize t : nonnegative t -> t != 0 -> supp (normalize t) = supp t.
Proof. by move=> t_ge0 t0; rewrite suppZ // invr_eq0 gt_eqF // entry_sum_gt0. Qed.

(** Move from t along -v until an entry vanishes. *)
Lemma ratio_test t v k : nonnegative t -> supp v \subset supp t -> 0 < v k 0 ->
  exists c, [/\ 0 < c, nonnegative (t - c *: v) & supp (t - c *: v) \proper supp t].
Proof.
move=> t_ge0 /subsetP inside vk.
have [m vm least] := @arg_minP _ _ _ k (fun i => 0 < v i 0) (fun i => t i 0 / v i 0) vk.
have tm : m \in supp t by rewrite inside // inE gt_eqF.
have c_gt0 : 0 < t m 0 / v m 0 by rewrite divr_gt0 // -supp_gt0.
exists (t m 0 / v m 0); split=> // [i|].
  rewrite !mxE subr_ge0; have [vi|vi] := ltrP 0 (v i 0); first by rewrite -ler_pdivl_mulr ?least.
  by apply: le_trans (t_ge0 i); rewrite pmulr_rle0.
apply/properP; split; last by exists m; rewrite // inE !mxE divfK ?subrr ?eqxx // gt_eqF.
apply/subsetP => i; apply: contraLR => out.
by rewrite inE !mxE (off_supp out) (off_supp (contra (inside i) out)) mulr0 subrr eqxx.
Qed.

(** What replaces continuity. *)
Lemma stays_negative (a b : R) : a < 0 -> exists2 c, 0 < c & a + c * b < 0.
Proof.
move=> a_lt0; have size_gt0 : 0 < 1 + `|b| by rewrite ltr_paddr.
have c_gt0 : 0 < - a / (1 + `|b|) by rewrite divr_gt0 ?oppr_gt0.
exists (- a / (1 + `|b|)) => //; rewrite -ltr_subr_addl sub0r.
by rewrite -[ltRHS](divfK (lt0r_neq0 size_gt0)) ltr_pmul2l // ltr_spaddl ?ler_norm.
Qed.

End Vectors.
