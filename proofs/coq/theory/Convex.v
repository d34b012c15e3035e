(** Convex hulls are convex, and closed. The second needs Farkas's lemma. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Vectors Forms.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Convex.
Variables (R : realFieldType) (p : nat).
Notation vector := 'cV[R]_p.
Notation dot := (@form R p 1%:M).
Implicit Types (s t : vector) (c : R).

Lemma farkas n (v : 'I_n -> vector) t :
  (exists2 a : 'I_n -> R, forall j, 0 <= a j & t = \sum_j a j *: v j)
  \/ (exists2 f, forall j, 0 <= dot f (v j) & dot f t < 0).
Proof.
elim: n v t => [|n IH] v t.
  have [->|/nonzeroP[k]] := eqVneq t 0; first by left; exists (fun=> 0); rewrite ?big_ord0.
  rewrite inE => tk; right; exists (- t k 0 *: delta_mx k 0); first by case.
  by rewrite formZl form_unit mul1mx mulNr oppr_lt0 -expr2 exprn_even_gt0.
pose rest j := v (lift ord0 j).
have extend c (a : 'I_n -> R) : 0 <= c -> (forall j, 0 <= a j) ->
    t = c *: v ord0 + \sum_j a j *: rest j ->
    exists2 a : 'I_n.+1 -> R, forall j, 0 <= a j & t = \sum_j a j *: v j.
  move=> c_ge0 a_ge0 ->; exists (fun j => oapp a c (unlift ord0 j)) => [j|].
    by case: unlift => /=.
  by rewrite big_ord_recl unlift_none; under [in RHS]eq_bigr do rewrite liftK.
have [[a a_ge0 tE]|[f f_ge0 ft]] := IH rest t.
  by left; apply: (extend 0 a); rewrite // scale0r add0r.
have [f0|f0] := lerP 0 (dot f (v ord0)).
  by right; exists f => // j; case: (unliftP ord0 j) => [i|] ->; rewrite ?f_ge0.
(* Project along the first vector into the kernel of f. *)
pose r s := dot f s / - dot f (v ord0); pose project s := s + r s *: v ord0.
have inverse_gt0 : 0 < (- dot f (v ord0))^-1 by rewrite invr_gt0 oppr_gt0.
have [[a a_ge0 tE]|[g g_ge0 gt]] := IH (project \o rest) (project t); [left|right].
  apply: (extend (\sum_j a j * r (rest j) - r t) a) => //.
    rewrite subr_ge0 (@le_trans _ _ 0) //; first by rewrite pmulr_lle0 // ltW.
    by apply: sumr_ge0 => j _; rewrite mulr_ge0 // pmulr_lge0.
  rewrite scalerBl addrAC scaler_suml -big_split /=; apply: (canRL (addrK _)).
  by rewrite [LHS]tE; apply: eq_bigr => j _; rewrite scalerDr scalerA addrC.
pose h := g + (dot g (v ord0) / - dot f (v ord0)) *: f.
have hE s : dot h s = dot g (project s).
  by rewrite formDl formDr formZl formZr [_ * dot f s]mulrC mulrA mulrAC.
exists h => [j|]; rewrite hE //; case: (unliftP ord0 j) => [i|] ->; first exact: g_ge0.
by rewrite /project /r invrN mulrN divff ?lt_eqF // scaleN1r subrr form0r.
Qed.

(** The point that divides the segment from s to t in the ratio c : 1. *)
Definition mix s c t := (1 + c)^-1 *: (s + c *: t).

Lemma mix_gt0 c : 0 <= c -> 0 < (1 + c)^-1.
Proof. by move=> c_ge0; rewrite invr_gt0 ltr_paddr ?ltr01. Qed.

Section Hull.
Variables (J : finType) (v : J -> vector) (A : {set J}).

Lemma conv_mix s c t : 0 <= c -> conv v A s -> conv v A t -> conv v A (mix s c t).
Proof.
move=> c_ge0 [a [a_ge0 a1 ->]] [b [b_ge0 b1 ->]]; have scale_gt0 := mix_gt0 c_ge0.
exists (fun j => (1 + c)^-1 * (a j + c * b j)); split=> [j||].
- by rewrite pmulr_rge0 // addr_ge0 ?mulr_ge0.
- by rewrite -mulr_sumr big_split /= -mulr_sumr a1 b1 mulr1 mulVf // -invr_eq0 gt_eqF.
- rewrite /mix scaler_sumr -big_split scaler_sumr; apply: eq_bigr => j _.
  by rewrite /= scalerA -scalerDl scalerA.
Qed.

Lemma conv_vertex j : j \in A -> conv v A (v j).
Proof.
move=> jA; exists (fun i => (i == j)%:R); split=> [i||]; first exact: ler0n.
  by rewrite (bigD1 j) //= eqxx big1 ?addr0 // => i /andP[_ /negPf->].
by rewrite (bigD1 j) //= eqxx scale1r big1 ?addr0 // => i /andP[_ /negPf->]; rewrite scale0r.
Qed.

Lemma conv_of_cone (a : J -> R) t : (forall j, entry_sum (v j) = 1) -> entry_sum t = 1 ->
  (forall j, 0 <= a j) -> t = \sum_(j in A) a j *: v j -> conv v A t.
Proof.
move=> v1 t1 a_ge0 tE; exists a; split=> //; rewrite -t1 tE entry_sum_comb.
by apply: eq_bigr => j _; rewrite v1 mulr1.
Qed.

End Hull.

Lemma polytope_mix K s c t : polytope K -> 0 <= c -> K s -> K t -> K (mix s c t).
Proof. by case=> n [v KE] c_ge0 /KE Ks /KE Kt; apply/KE/conv_mix. Qed.

Lemma polytope_closed K s t : polytope K -> (forall u, K u -> entry_sum u = 1) ->
  entry_sum s = 1 -> (forall c, 0 < c -> K (mix s c t)) -> K s.
Proof.
case=> n [v KE] K1 s1 near; apply/KE; have [[a a_ge0 sE]|[f f_ge0]] := farkas v s.
  apply: (conv_of_cone _ s1 a_ge0) => [j|]; first by apply/K1/KE/conv_vertex; rewrite inE.
  by under eq_bigl do rewrite inE.
case/(stays_negative (dot f t)) => c c_gt0; have /KE[a [a_ge0 _ mixE]] := near c c_gt0.
rewrite -formZr -formDr -(pmulr_rlt0 _ (mix_gt0 (ltW c_gt0))) -formZr -/(mix s c t) mixE form_comb.
by rewrite ltNge sumr_ge0 // => j _; apply: mulr_ge0.
Qed.

Lemma conv_polytope (J : finType) (v : J -> vector) A : polytope (conv v A).
Proof.
exists #|A|, (v \o enum_val) => t.
have sumE (V : zmodType) (F : J -> V) :
    \sum_(j in A) F j = \sum_(i in [set: 'I_#|A|]) F (enum_val i).
  by rewrite big_enum_val; apply: eq_bigl => i; rewrite inE.
split=> -[a [a_ge0 a1 ->]].
  by exists (a \o enum_val); split=> [i||]; rewrite /= -?sumE // sumE.
pose b j := \sum_(i | enum_val i == j) a i.
have bE i : b (enum_val i) = a i by rewrite /b (big_pred1 i) // => k; apply/inj_eq/enum_val_inj.
exists b; split=> [j||]; first exact: sumr_ge0.
  by rewrite sumE -a1; apply: eq_bigr => i _.
by rewrite sumE; apply: eq_bigr => i _; rewrite bE.
Qed.

End Convex.
