(** The bilinear form of a matrix. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Vectors.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Forms.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p).
Implicit Types (s t v : 'cV[R]_p) (c : R).

Lemma formE s t : form X s t = \sum_i s i 0 * (X *m t) i 0.
Proof. by rewrite /form -mulmxA mxE; apply: eq_bigr => i _; rewrite mxE. Qed.

Lemma form_supp t :
  form X t t = \sum_(i in supp t) \sum_(j in supp t) t i 0 * t j 0 * X i j.
Proof.
rewrite formE [RHS]big_rmcond => [|i /off_supp->]; last by apply: big1 => j _; rewrite !mul0r.
apply: eq_bigr => i _; rewrite [RHS]big_rmcond => [|j /off_supp->]; last by rewrite mulr0 mul0r.
by rewrite mxE mulr_sumr; apply: eq_bigr => j _; rewrite mulrA mulrAC.
Qed.

Lemma formDl s v t : form X (s + v) t = form X s t + form X v t.
Proof. by rewrite /form linearD !mulmxDl mxE. Qed.

Lemma formDr s v t : form X s (v + t) = form X s v + form X s t.
Proof. by rewrite /form mulmxDr mxE. Qed.

Lemma formZl c s t : form X (c *: s) t = c * form X s t.
Proof. by rewrite /form linearZ -!scalemxAl mxE. Qed.

Lemma formZr c s t : form X s (c *: t) = c * form X s t.
Proof. by rewrite /form -scalemxAr mxE. Qed.

Lemma formNl s t : form X (- s) t = - form X s t.
Proof. by rewrite -scaleN1r formZl mulN1r. Qed.

Lemma formNr s t : form X s (- t) = - form X s t.
Proof. by rewrite -scaleN1r formZr mulN1r. Qed.

Lemma form0r s : form X s 0 = 0.
Proof. by rewrite /form mulmx0 mxE. Qed.

Lemma form_comb (J : finType) (A : pred J) (a : J -> R) (v : J -> 'cV[R]_p) s :
  form X s (\sum_(j | A j) a j *: v j) = \sum_(j | A j) a j * form X s (v j).
Proof. by rewrite (big_morph _ (formDr s) (form0r s)); under eq_bigr do rewrite formZr. Qed.

Lemma form_unit k t : form X (delta_mx k 0) t = (X *m t) k 0.
Proof. by rewrite /form trmx_delta -mulmxA -rowE mxE. Qed.

Lemma form_units j k : form X (delta_mx j 0) (delta_mx k 0) = X j k.
Proof. by rewrite form_unit -colE mxE. Qed.

Lemma form_vanishes s t : {in supp s, forall k, (X *m t) k 0 = 0} -> form X s t = 0.
Proof.
move=> Xt0; rewrite formE big1 // => k _.
by have [/Xt0|/off_supp] := boolP (k \in supp s) => ->; rewrite ?mulr0 ?mul0r.
Qed.

Section Signs.
Variables s t : 'cV[R]_p.
Hypotheses (s_ge0 : nonnegative s) (Xt_ge0 : {in supp s, forall k, 0 <= (X *m t) k 0}).

Let term_ge0 k : 0 <= s k 0 * (X *m t) k 0.
Proof. by have [/Xt_ge0|/off_supp->] := boolP (k \in supp s); [apply: mulr_ge0|rewrite mul0r]. Qed.

Lemma form_ge0 : 0 <= form X s t.
Proof. by rewrite formE sumr_ge0. Qed.

Lemma form_eq0 : form X s t = 0 <-> {in supp s, forall k, (X *m t) k 0 = 0}.
Proof.
split=> [|/form_vanishes//]; rewrite formE => sum0 k.
by rewrite inE => /mulfI; apply; rewrite mulr0 (psumr_eq0P _ sum0).
Qed.

End Signs.

Hypothesis X_sym : X^T = X.

Lemma entryC i j : X i j = X j i.
Proof. by rewrite -{1}X_sym mxE. Qed.

Lemma formC s t : form X s t = form X t s.
Proof. by rewrite /form -{1}X_sym -trmx_mul -{1}[t]trmxK -trmx_mul mxE mulmxA. Qed.

Lemma form_add t c v :
  form X (t + c *: v) (t + c *: v) = form X t t + c * (form X t v *+ 2 + c * form X v v).
Proof. by rewrite formDl !formDr !formZl !formZr (formC v t) !mulrDr !addrA. Qed.

Lemma form_sub_le t c v : 0 <= c -> 0 <= form X t v -> form X v v <= 0 ->
  form X (t - c *: v) (t - c *: v) <= form X t t.
Proof.
move=> c_ge0 tv vv; rewrite -scaleNr form_add ger_addl !mulNr oppr_le0 mulr_ge0 //.
by rewrite addr_ge0 ?mulrn_wge0 // oppr_ge0 mulr_ge0_le0.
Qed.

End Forms.
