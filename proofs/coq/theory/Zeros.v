(** The minimal zeros: a list that covers the critical sets shows that X is copositive and holds
    them all, and each copositive matrix has such a list. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra.
From Copzero Require Import Definitions Vectors Forms Critical.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Zeros.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p).
Hypothesis X_sym : X^T = X.
Implicit Types (s t v : 'cV[R]_p) (vs : seq 'cV[R]_p).

Definition covers vs t := has (fun v => supp v \subset supp t) vs.

Lemma covers_low vs : (forall t, critical X t -> covers vs t) -> forall t, low X t -> covers vs t.
Proof.
apply: (@low_ind _ _ _ (fun I => has (fun v => supp v \subset I) vs)) => I J IJ.
by apply: sub_has => v /subset_trans; apply.
Qed.

Lemma zero_low t : zero X t -> low X t.
Proof. by case=> t_ge0 t0 tt; split; rewrite ?tt. Qed.

Lemma zero_normalize t : zero X t -> normalized_zero X (normalize t).
Proof.
case=> t_ge0 t0 tt; have [n_ge0 sum1] := normalize_simplex t_ge0 t0.
by split=> //; split; rewrite ?normalized_neq0 // formZl formZr tt !mulr0.
Qed.

Lemma minimal_normalize t : minimal_zero X t -> normalized_minimal_zero X (normalize t).
Proof.
case=> t_zero least; have [? ?] := zero_normalize t_zero; split=> //; split=> //.
by case: t_zero => t_ge0 t0 _; rewrite supp_normalize.
Qed.

Lemma subtract_zero t v :
  nonnegative t -> zero X v -> nonnegative (X *m v) -> supp v \subset supp t ->
  exists c, let w := t - c *: v in
    [/\ 0 < c, nonnegative w, supp w \proper supp t & form X w w <= form X t t].
Proof.
move=> t_ge0 [v_ge0 /nonzeroP[k]]; rewrite supp_gt0 // => vk vv Xv_ge0 inside.
have [c [c_gt0 w_ge0 smaller]] := ratio_test t_ge0 inside vk.
by exists c; split; rewrite // form_sub_le ?vv ?form_ge0 // ltW.
Qed.

Lemma covered_copositive vs :
  {in vs, forall v, zero X v /\ nonnegative (X *m v)} ->
  (forall t, critical X t -> covers vs t) -> copositive X.
Proof.
move=> vs_zero /covers_low covered; elim/supp_ind => t IH t_ge0.
have [->|t0] := eqVneq t 0; first by rewrite form0r.
have /orP[//|tt] := le_total 0 (form X t t).
have /hasP[v /vs_zero[v_zero Xv_ge0] inside] : covers vs t by apply: covered.
have [c [_ w_ge0 smaller]] := subtract_zero t_ge0 v_zero Xv_ge0 inside.
exact/le_trans/IH.
Qed.

Hypothesis X_copositive : copositive X.

Lemma low_zero t : low X t -> zero X t.
Proof. by case=> t_ge0 t0 tt; split=> //; apply/le_anti; rewrite tt X_copositive. Qed.

Lemma criticalE t : critical X t <-> minimal_zero X t.
Proof.
split=> -[holds least]; split; [exact: low_zero| |exact: zero_low|].
  by case=> s [/zero_low s_low smaller]; apply: least; exists s.
by case=> s [/low_zero s_zero smaller]; apply: least; exists s.
Qed.

Lemma zero_form_ge0 s t : zero X t -> nonnegative s -> 0 <= form X s t.
Proof.
case=> t_ge0 _ tt s_ge0; rewrite formC // -(pmulrn_lge0 _ (isT : 0 < 2)%N) leNgt.
apply/negP => /(stays_negative (form X s s))[c c_gt0]; apply/negP; rewrite -leNgt.
have := X_copositive (nonnegativeD t_ge0 (nonnegativeZ (ltW c_gt0) s_ge0)).
by rewrite form_add // tt add0r pmulr_rge0.
Qed.

Lemma zero_product_ge0 t : zero X t -> nonnegative (X *m t).
Proof. by move=> t_zero k; rewrite -form_unit zero_form_ge0 // => i; rewrite mxE ler0n. Qed.

Lemma zero_form_eq0 s t : zero X t -> nonnegative s ->
  form X s t = 0 <-> {in supp s, forall k, (X *m t) k 0 = 0}.
Proof. by move=> t_zero s_ge0; apply: form_eq0 => // k _; apply: zero_product_ge0. Qed.

Lemma zero_product_eq0 t : zero X t -> {in supp t, forall k, (X *m t) k 0 = 0}.
Proof. by move=> t_zero; case: (t_zero) => t_ge0 _ /zero_form_eq0; apply. Qed.

(** On the support of a minimal zero, the form is positive off the line through that zero. *)
Lemma minimal_zero_line t v :
  minimal_zero X t -> supp v \subset supp t -> form X v v <= 0 -> exists c, v = c *: t.
Proof.
move=> t_minimal inside vv; have [t_zero _] := t_minimal; have /criticalE t_critical := t_minimal.
have [k kt] := critical_inhabited t_critical; exists (v k 0 / t k 0); apply/subr0_eq.
have vt : form X v t = 0.
  by apply: form_vanishes => i /(subsetP inside); apply: zero_product_eq0.
rewrite -scaleNr; set w := v + _; have [_ _ tt] := t_zero.
have ww : form X w w <= 0 by rewrite form_add // vt tt mul0rn mulr0 addr0 mulr0 addr0.
have wk : w k 0 = 0 by rewrite !mxE mulNr divfK ?subrr //; rewrite inE in kt.
have w_inside : supp w \subset supp t.
  apply/subsetP => i; apply: contraLR => out.
  by rewrite inE !mxE (off_supp out) (off_supp (contra (subsetP inside i) out)) mulr0 addr0 eqxx.
apply/colP => i; rewrite [RHS]mxE; case: (ltrgt0P (w i 0)) => // wi.
  by have := rule2 X_sym t_critical w_inside wi ww kt; rewrite wk ltxx.
have := @rule2 _ _ _ X_sym _ t_critical (- w) i.
rewrite suppN formNl formNr opprK mxE oppr_gt0 => /(_ w_inside wi ww k kt).
by rewrite mxE wk oppr0 ltxx.
Qed.

Lemma minimal_zero_unique t v : normalized_minimal_zero X t ->
  v != 0 -> supp v \subset supp t -> form X v v = 0 -> normalize v = t.
Proof.
case=> t_minimal sum1 v0 inside vv; have [|c vE] := minimal_zero_line t_minimal inside.
  by rewrite vv.
by move: v0; rewrite vE scaler_eq0 => /norP[c0 _]; rewrite normalizeZ ?normalize_id.
Qed.

Lemma covered_lists vs :
  {in vs, forall v, zero X v} -> (forall t, critical X t -> covers vs t) ->
  uniq [seq supp v | v <- vs] -> {in vs &, forall s v, ~~ (supp s \proper supp v)} ->
  lists (normalized_minimal_zero X) [seq normalize v | v <- vs].
Proof.
move=> vs_zero covered distinct antichain; split=> [|t].
  apply: (@map_uniq _ _ (@supp R p)); rewrite -map_comp; congr (uniq _): distinct.
  by apply/eq_in_map => v /vs_zero[v_ge0 v0 _]; rewrite /= supp_normalize.
split=> [t_minimal|/mapP[v v_in ->]].
  have /criticalE/covered/hasP[v v_in inside] := t_minimal.1; have [_ v0 vv] := vs_zero v v_in.
  by rewrite -(minimal_zero_unique t_minimal v0) ?map_f.
apply: minimal_normalize; split=> [|[s [/zero_low s_low smaller]]]; first exact: vs_zero.
have /hasP[u u_in inside] := covers_low covered s_low.
by case/negP: (antichain u v u_in v_in); apply: sub_proper_trans smaller.
Qed.

Lemma minimal_zeros_cover vs t :
  (forall v, normalized_minimal_zero X v -> v \in vs) -> zero X t -> covers vs t.
Proof.
move=> complete /zero_low; apply: covers_low => s /criticalE s_minimal.
apply/hasP; exists (normalize s); first exact/complete/minimal_normalize.
by case: s_minimal => -[s_ge0 s0 _] _; rewrite supp_normalize.
Qed.

(** A solution of: Xv is 0 on I, and v is 0 elsewhere. *)
Let equations (I : {set 'I_p}) := \matrix_(i, j) (if i \in I then X else 1%:M) i j.
Let solution I := normalize (nz_row (kermx (equations I)^T))^T.

Let solution_minimal t : normalized_minimal_zero X t -> solution (supp t) = t.
Proof.
move=> t_minimal; have [[t_zero _] _] := t_minimal; rewrite /solution; set v := (nz_row _)^T.
have equationsE s i : (equations (supp t) *m s) i 0 = (if i \in supp t then X *m s else s) i 0.
  rewrite -[s in if _ then _ else s]mul1mx mxE; under eq_bigr do rewrite mxE.
  by case: ifP; rewrite mxE.
have solves i : (if i \in supp t then X *m v else v) i 0 = 0.
  by rewrite -equationsE -[equations _]trmxK -trmx_mul (sub_kermxP (nz_row_sub _)) !mxE.
have inside : supp v \subset supp t.
  by apply/subsetP => i; rewrite [i \in supp v]inE -(solves i); case: ifP; rewrite ?eqxx.
apply: minimal_zero_unique => //; last first.
  by apply: form_vanishes => i /(subsetP inside) it; have := solves i; rewrite it.
rewrite trmx_eq0 nz_row_eq0; apply/rowV0Pn; exists t^T; last by rewrite trmx_eq0; case: t_zero.
rewrite sub_kermx -trmx_mul trmx_eq0; apply/eqP/colP => i; rewrite equationsE [RHS]mxE.
by case: ifPn => [|/off_supp//]; apply: zero_product_eq0.
Qed.

Lemma minimal_zeros_finite : exists zeros, lists (normalized_minimal_zero X) zeros.
Proof.
pose is_zero t := [&& [forall k, 0 <= t k 0], entry_sum t == 1 & form X t t == 0].
pose vs := filter is_zero (codom solution).
have complete t : normalized_minimal_zero X t -> t \in vs.
  move=> t_minimal; rewrite mem_filter -{2}(solution_minimal t_minimal) codom_f /is_zero.
  by case: t_minimal => -[[/forallP-> _ ->] _] ->; rewrite !eqxx.
have sound t : t \in vs -> normalized_zero X t.
  rewrite mem_filter => /andP[/and3P[/forallP t_ge0 /eqP sum1 /eqP tt] _].
  by split=> //; split; rewrite ?normalized_neq0.
exists (undup [seq t <- vs | ~~ has (fun v => supp v \proper supp t) vs]).
split=> [|t]; rewrite ?undup_uniq // mem_undup mem_filter; split=> [t_minimal|/andP[/hasPn least]].
  rewrite complete // andbT; apply/hasP => -[v /sound[v_zero _] smaller].
  by case: t_minimal => -[_ []]; exists v.
case/sound=> t_zero sum1; split=> //; split=> // -[s [/(minimal_zeros_cover complete)]].
by case/hasP=> v /least/negP larger /sub_proper_trans smaller /smaller.
Qed.

End Zeros.
