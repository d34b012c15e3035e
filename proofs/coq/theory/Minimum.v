(** The zeros of a positive multiple of X, and those of X less a multiple of the matrix of ones. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Vectors Forms Zeros.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Minimum.
Variables (R : realFieldType) (p : nat).
Implicit Types (X : 'M[R]_p) (s t : 'cV[R]_p) (vs : seq 'cV[R]_p) (c : R).

Lemma minimal_ext (P Q : 'cV[R]_p -> Prop) t :
  (forall s, P s <-> Q s) -> minimal P t <-> minimal Q t.
Proof. by move=> PQ; split=> -[/PQ holds least]; split=> // -[s [/PQ]]; eauto. Qed.

Lemma form_scale c X s t : form (c *: X) s t = c * form X s t.
Proof. by rewrite /form -scalemxAr -scalemxAl mxE. Qed.

Lemma copositive_scale c X : 0 < c -> copositive (c *: X) <-> copositive X.
Proof. by move=> c_gt0; split=> holds t /holds; rewrite form_scale pmulr_rge0. Qed.

Lemma lists_scale c X vs : 0 < c ->
  lists (normalized_minimal_zero (c *: X)) vs -> lists (normalized_minimal_zero X) vs.
Proof.
move=> /lt0r_neq0 c0 [distinct listed]; split=> // t; apply: iff_trans (listed t).
apply: and_iff_compat_r; apply: minimal_ext => s; rewrite /zero form_scale.
by split=> -[? ? ss]; split=> //; [rewrite ss mulr0|apply: (mulfI c0); rewrite mulr0].
Qed.

Lemma form_shift X c t : entry_sum t = 1 -> form (X - const_mx c) t t = form X t t - c.
Proof.
move=> t1; rewrite !formE -[c in RHS]mul1r -[Y in Y * c]t1 mulr_suml -sumrB; apply: eq_bigr => i _.
rewrite -mulrBr -[c in RHS]mulr1 -[Y in c * Y]t1 mulr_sumr !mxE -sumrB; congr (_ * _).
by apply: eq_bigr => j _; rewrite !mxE mulrBl.
Qed.

Lemma minimum_shift X c vs : let Y := X - const_mx c in
  copositive Y -> lists (normalized_minimal_zero Y) vs -> vs != [::] ->
  minimum X c /\ lists (minimal_minimizer X) vs.
Proof.
move=> Y Y_copositive [distinct listed] vs0.
have [v [[[v_ge0 _ vv] _] v1]] : exists v, normalized_minimal_zero Y v.
  by exists vs`_0; apply/listed/mem_nth; rewrite lt0n size_eq0.
move: vv; rewrite form_shift // => /subr0_eq vv.
have bound s : in_simplex s -> c <= form X s s.
  by case=> /Y_copositive + s1; rewrite form_shift // subr_ge0.
have minimizerE t : minimizer X t <-> normalized_zero Y t.
  split=> [[[t_ge0 t1] least]|[[t_ge0 _ tt] t1]].
    split=> //; split; rewrite ?normalized_neq0 // form_shift //; apply/eqP.
    by rewrite subr_eq0 eq_le bound // -vv least.
  by split=> //; move: tt; rewrite form_shift // => /subr0_eq->.
split; first by exists v; split=> //; split; rewrite // vv.
split=> // t; apply: iff_trans (minimal_ext t minimizerE) (iff_trans _ (listed t)).
split=> [[[t_zero t1] least]|[[t_zero least] t1]]; last by split=> // -[s [[]]]; eauto.
split=> //; split=> // -[s [s_zero smaller]]; apply: least; exists (normalize s).
by split; [apply: zero_normalize|case: s_zero => s_ge0 s0 _; rewrite supp_normalize].
Qed.

End Minimum.
