(** Critical sets, and the rules that say where none lies. A critical set is the support of a
    critical vector. No proof takes a minimum over the simplex, so any ordered field will do. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Vectors Forms.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** A symmetric matrix is strictly copositive if each diagonal entry outweighs the negative entries
    of its row. *)
Lemma dominance (R : realFieldType) (T : finType) (I : {set T}) (M : T -> T -> R) (y : T -> R) k :
  k \in I -> (forall i j, M i j = M j i) -> {in I, forall i, 0 < y i} ->
  {in I, forall i, 0 < M i i + \sum_(j in I | j != i) Num.min (M i j) 0} ->
  0 < \sum_(i in I) \sum_(j in I) y i * y j * M i j.
Proof.
move=> kI M_sym y_gt0 margin.
pose N i j := y i ^+ 2 * if j == i then M i i else Num.min (M i j) 0.
have row_gt0 i : i \in I -> 0 < \sum_(j in I) N i j.
  move=> iI; rewrite -mulr_sumr (bigD1 i) //= eqxx mulr_gt0 ?exprn_gt0 ?y_gt0 //.
  by rewrite (eq_bigr (fun j => Num.min (M i j) 0)) ?margin // => j /andP[_ /negPf->].
have sum_gt0 : 0 < \sum_(i in I) \sum_(j in I) N i j.
  by rewrite (bigD1 k) //= ltr_paddr ?row_gt0 // sumr_ge0 // => i /andP[/row_gt0/ltW].
rewrite -(pmulrn_lgt0 _ (isT : 0 < 2)%N); apply: lt_le_trans (addr_gt0 sum_gt0 sum_gt0) _.
rewrite [X in _ + X]exchange_big -big_split -sumrMnl; apply: ler_sum => i iI.
rewrite /= -big_split -sumrMnl; apply: ler_sum => j jI; rewrite /= /N (eq_sym i) (M_sym j i).
have [->|_] := eqVneq j i; first by [].
have [M_lt0|M_ge0] := ltrP (M i j) 0.
  by rewrite -mulrDl -mulrnAl ler_nmul2r // (leif_mean_square_scaled _ _).1.
by rewrite !mulr0 addr0 mulrn_wge0 // !mulr_ge0 // ltW ?y_gt0.
Qed.

Section Critical.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p).
Hypothesis X_sym : X^T = X.
Implicit Types (s t u v : 'cV[R]_p).

Definition low t := [/\ nonnegative t, t != 0 & form X t t <= 0].
Definition critical := minimal low.

(** Each low vector's support holds a critical set. Without the excluded middle, this takes the
    form of a rule of proof for decidable properties. *)
Lemma low_ind (P : pred {set 'I_p}) :
  (forall I J : {set 'I_p}, I \subset J -> P I -> P J) ->
  (forall t, critical t -> P (supp t)) -> forall t, low t -> P (supp t).
Proof.
move=> upward base; elim/supp_ind => t IH t_low; apply: contraT => /negP notP.
case: (notP); apply: base; split=> // -[s [s_low smaller]].
exact/notP/(upward _ _ (proper_sub smaller))/IH.
Qed.

Variable t : 'cV[R]_p.
Hypothesis t_critical : critical t.

Let t_ge0 : nonnegative t. Proof. by case: t_critical => -[]. Qed.
Let t_le0 : form X t t <= 0. Proof. by case: t_critical => -[]. Qed.

Lemma critical_inhabited : exists k, k \in supp t.
Proof. by case: t_critical => -[_ /nonzeroP]. Qed.

Lemma smaller_eq0 s : nonnegative s -> supp s \proper supp t -> form X s s <= 0 -> s = 0.
Proof.
by move=> s_ge0 smaller s_le0; apply/eqP/negPn/negP => s0; case: t_critical => _ []; exists s.
Qed.

Lemma rule1 u k : supp u \subset supp t -> 0 < u k 0 ->
  {in supp t, forall i, 0 <= (X *m u) i 0} -> {in supp t, forall i, (X *m u) i 0 = 0}.
Proof.
move=> inside uk Xu_ge0; apply/form_eq0 => //.
have [c [c_gt0 w_ge0 smaller]] := ratio_test t_ge0 inside uk; set w := t - _ in w_ge0 smaller.
have wu : 0 <= form X w u by apply: form_ge0 => // i /(subsetP (proper_sub smaller))/Xu_ge0.
have tu : 0 <= form X t u by apply: form_ge0.
have ww : form X w w <= - (c * form X t u).
  rewrite {2}/w formDr formNr formZr formC // {1}/w formDr formNr formZr ler_naddr ?ger_addr //.
  by rewrite oppr_le0 pmulr_rge0.
have w0 : w = 0 by apply: smaller_eq0 (le_trans ww _); rewrite // oppr_le0 pmulr_rge0.
by apply/le_anti; move: ww; rewrite w0 form0r oppr_ge0 pmulr_rle0 // => ->.
Qed.

Lemma one_sign v j k : supp v \subset supp t -> form X v v <= 0 -> 0 < v j 0 -> v k 0 < 0 -> False.
Proof.
wlog tv : v j k / 0 <= form X t v => [main inside vv vj vk|inside vv vj vk].
  have [tv|/ltW tv] := lerP 0 (form X t v); first exact: (main v j k).
  by apply: (main (- v) k j); rewrite ?suppN ?formNl ?formNr ?opprK ?mxE ?oppr_cp0.
have [c [c_gt0 w_ge0 smaller]] := ratio_test t_ge0 inside vj.
have := smaller_eq0 w_ge0 smaller (le_trans (form_sub_le X_sym (ltW c_gt0) tv vv) t_le0).
by move/subr0_eq => tE; have := t_ge0 k; rewrite tE mxE pmulr_rge0 // leNgt vk.
Qed.

Lemma rule2 v k : supp v \subset supp t -> 0 < v k 0 -> form X v v <= 0 ->
  {in supp t, forall i, 0 < v i 0}.
Proof.
move=> inside vk vv i it.
have v_ge0 : nonnegative v by move=> j; rewrite leNgt; apply/negP/(one_sign inside vv vk).
rewrite -supp_gt0 //; apply: contraTT (vk) => out.
by rewrite (smaller_eq0 v_ge0) ?mxE ?ltxx //; apply/properP; split=> //; exists i.
Qed.

Lemma no_clash j k : j \in supp t -> k \in supp t -> j != k ->
  0 < X j j -> 0 < X j k -> X j j * X k k <= X j k * X j k -> False.
Proof.
move=> jt kt /negPf jk Xjj Xjk clash.
apply: (@one_sign (X j k *: delta_mx j 0 + - X j j *: delta_mx k 0) j k).
- apply/subsetP => i; rewrite [i \in _]inE !mxE.
  by case: (i =P j) => [->|_] //; case: (i =P k) => [->|_] //; rewrite !mulr0 addr0 eqxx.
- rewrite form_add // !formZl !formZr !form_units.
  rewrite mulrA [_ * X j j]mulrC !mulNr -mulrBr pmulr_rle0 //.
  by rewrite subr_le0 mulr2n -addrA ler_addl subr_ge0.
- by rewrite !mxE jk !eqxx mulr0 addr0 mulr1.
- by rewrite !mxE eq_sym jk !eqxx mulr0 add0r mulr1 oppr_lt0.
Qed.

(** Negative entries connect a critical set. *)
Lemma connected (A : pred 'I_p) j k : j \in supp t -> k \in supp t -> A j -> ~~ A k ->
  ~ {in supp t &, forall a b, A a -> ~~ A b -> 0 <= X a b}.
Proof.
move=> jt kt Aj Ak between; pose on (B : pred 'I_p) := \col_i if B i then t i 0 else 0.
have on_ge0 B : nonnegative (on B) by move=> i; rewrite mxE; case: ifP.
have on_supp B i : (i \in supp (on B)) = B i && (i \in supp t).
  by rewrite !inE mxE; case: ifP; rewrite ?eqxx.
have on_gt0 (B : pred 'I_p) a b :
    a \in supp t -> b \in supp t -> B a -> ~~ B b -> 0 < form X (on B) (on B).
  move=> a_in b_in Ba /negPf Bb; have /nonzeroP : exists i, i \in supp (on B).
    by exists a; rewrite on_supp Ba.
  rewrite ltNge; apply: contra_neqN; apply: smaller_eq0 => //; apply/properP; split.
    by apply/subsetP => i; rewrite on_supp => /andP[].
  by exists b; rewrite // on_supp Bb.
have cross : 0 <= form X (on A) (on (predC A)).
  apply: form_ge0 => // a; rewrite on_supp mxE => /andP[Aa a_in]; apply: sumr_ge0 => b _.
  have [|/off_supp->] := boolP (b \in supp (on (predC A))); last by rewrite mulr0.
  by rewrite on_supp => /andP[Ab b_in]; rewrite mulr_ge0 ?between ?on_ge0.
have tE : t = on A + 1 *: on (predC A).
  by apply/colP => i; rewrite scale1r !mxE /=; case: (A i); rewrite ?addr0 ?add0r.
move: t_le0; apply/negP; rewrite -ltNge tE form_add // !mul1r addr_gt0 ?(on_gt0 _ j k) //.
by rewrite ltr_paddl ?mulrn_wge0 // (on_gt0 _ k j) //= negbK.
Qed.

Lemma rule3 (d : 'I_p -> R) (s : R) n (L : 'I_p -> 'I_n -> R) :
  let M i j := d i * d j * X i j - s * \sum_k L i k * L j k in
  0 <= s -> {in supp t, forall i, 0 < d i} ->
  ~ {in supp t, forall i, 0 < M i i + \sum_(j in supp t | j != i) Num.min (M i j) 0}.
Proof.
move=> M s_ge0 d_gt0 margin; have [k kt] := critical_inhabited; pose y i := t i 0 / d i.
have : 0 < \sum_(i in supp t) \sum_(j in supp t) y i * y j * M i j.
  apply: dominance kt _ _ margin => [i j|i it]; last by rewrite divr_gt0 ?d_gt0 // -supp_gt0.
  by rewrite /M (mulrC (d i)) (entryC X_sym i); under eq_bigr do rewrite mulrC.
suff -> : \sum_(i in supp t) \sum_(j in supp t) y i * y j * M i j
          = form X t t - s * \sum_k (\sum_(i in supp t) y i * L i k) ^+ 2.
  apply/negP; rewrite -leNgt subr_le0 (le_trans t_le0) // mulr_ge0 // sumr_ge0 // => l _.
  exact: sqr_ge0.
under [in RHS]eq_bigr do rewrite expr2 big_distrlr /=.
rewrite form_supp [in s * _]exchange_big mulr_sumr -sumrB; apply: eq_bigr => i it.
rewrite /= exchange_big mulr_sumr -sumrB; apply: eq_bigr => j jt.
under eq_bigr do rewrite mulrACA.
rewrite -mulr_sumr /M mulrBr [in X in _ - X]mulrCA; congr (_ - _).
by rewrite mulrA mulrACA !divfK // gt_eqF ?d_gt0.
Qed.

Lemma rule4 (w : 'I_p -> R) : {in supp t, forall i, 0 < w i} ->
  ~ {in supp t, forall i, 0 < X i i * w i + \sum_(j in supp t | j != i) Num.min (X i j * w j) 0}.
Proof.
move=> w_gt0 margin; apply: (@rule3 w 0 0 (fun _ _ => 0)) => // i it.
have := mulr_gt0 (w_gt0 i it) (margin i it); rewrite mul0r mulrDr mulr_sumr; congr (0 < _ + _).
  by rewrite subr0 mulrA mulrAC.
by apply: eq_bigr => j _; rewrite subr0 minr_pmulr ?ltW ?w_gt0 // mulr0 mulrA mulrAC.
Qed.

End Critical.
