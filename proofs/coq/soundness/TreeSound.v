(** If the steps close the tree, then each critical set holds a listed support. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Certificate Critical Trie Rules Tree Numbers RulesSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section TreeSound.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p) (x : 'I_p -> 'I_p -> Z) (clashes : rel 'I_p).
Hypotheses (X_sym : X^T = X) (XE : forall i j, X i j = number R (x i j)).
Hypothesis clashesE : forall j k, clashes j k = (j != k) && clash (x j j) (x k k) (x j k).
Variables (everything : seq 'I_p) (listed : seq 'I_p -> bool) (t : 'cV[R]_p).
Hypotheses (complete : forall i, i \in everything) (t_critical : critical X t).
Hypothesis unlisted : forall F : seq 'I_p, {subset F <= supp t} -> ~~ listed F.

Definition holds_t (n : node p) :=
  [&& uniq (n.1 ++ n.2), n.1 \subset supp t & supp t \subset n.1 ++ n.2].

Lemma holds_filter F C (P : pred 'I_p) :
  holds_t (F, C) -> {in supp t, forall k, P k} -> holds_t (F, filter P C).
Proof.
case/and3P=> /= distinct F_in /subsetP in_K kept; apply/and3P; split=> //=.
  by apply: subseq_uniq distinct; rewrite cat_subseq ?filter_subseq.
by apply/subsetP => k kt; rewrite mem_cat mem_filter kept // -mem_cat in_K.
Qed.

Lemma split_sound F C i (rest := [seq k <- C | k != i]) :
  i \in C -> holds_t (F, C) -> holds_t (rcons F i, rest) || holds_t (F, rest).
Proof.
move=> iC holds; apply/orP; have [it|out] := boolP (i \in supp t); [left|right]; last first.
  by apply: holds_filter => // k; apply: contraTneq => ->.
case/and3P: holds => /= distinct /subsetP F_in in_K.
have permuted : perm_eq (F ++ C) (rcons F i ++ rest).
  move: distinct; rewrite cat_uniq => /and3P[_ _ /(rem_filter i) restE].
  by rewrite cat_rcons perm_cat2l /rest -restE perm_to_rem.
apply/and3P; split; rewrite /= -?(perm_uniq permuted) -?(eq_subset_r (perm_mem permuted)) //.
by apply/subsetP => k; rewrite mem_rcons => /predU1P[->|/F_in].
Qed.

Lemma part_sound C (P : pred 'I_p) (A := filter P C) (B := filter (predC P) C) :
  all (fun i => all (fun k => Z.leb 0 (x i k)) B) A ->
  holds_t ([::], C) -> holds_t ([::], A) || holds_t ([::], B).
Proof.
move=> /allP between holds; have /and3P[_ _ /subsetP /= in_C] := holds.
have [/forall_inP all_P|/forall_inPn[k kt Pk]] := boolP [forall k in supp t, P k].
  by rewrite holds_filter.
apply/orP; right; apply: holds_filter => // j jt; apply/negP => Pj.
apply: (connected X_sym t_critical jt kt Pj Pk) => a b /in_C aC /in_C bC Pa Pb.
by rewrite XE -(number_le Z0) (allP (between a _)) // mem_filter /= ?Pa ?Pb.
Qed.

Lemma children_sound F C s new : holds_t (F, C) ->
  children x clashes (least_entry x everything) listed F C s = Some new -> has holds_t new.
Proof.
move=> holds; have /and3P[/= distinct /subsetP F_in /subsetP in_K] := holds.
case: s => [j|part||||u|v|s d L|labels|w labels] /=.
- case found: filter => [//|i others] [<-]; rewrite /= orbF; apply: split_sound holds.
  by have := mem_head i others; rewrite -found mem_filter => /andP[].
- case: ifP holds => // /and5P[/nilP-> _ _ _ between] holds [<-].
  by rewrite /= orbF; apply: part_sound.
- case: F holds F_in {distinct in_K} => // i F holds F_in [<-]; rewrite /= holds_filter // => k.
  exact: (clash_sound X_sym XE clashesE t_critical (F_in _ (mem_last i F))).
- case: ifP in_K => // /andP[/nilP-> /nilP->].
  by have [k /[swap]/[apply]] := critical_inhabited t_critical.
- by rewrite (negPf (unlisted F_in)).
- by rewrite (negPf (branch_sound X_sym XE t_critical distinct F_in in_K u)).
- by rewrite (negPf (exclude_sound X_sym XE t_critical distinct F_in v)).
- by rewrite (negPf (definite_sound X_sym XE t_critical distinct in_K s d L)).
- by rewrite (negPf (count_sound X_sym XE clashesE t_critical distinct in_K labels complete)).
- by rewrite (negPf (weighted_sound X_sym XE clashesE t_critical distinct in_K w labels)).
Qed.

Lemma closes_sound steps limit k open :
  has holds_t open -> ~~ closes x clashes (least_entry x everything) listed steps limit k open.
Proof.
elim: limit k open => [|limit IH] k [|[F C] waiting] //= holds.
case found: children => [new|//]; apply: IH; rewrite has_cat.
by case/orP: holds => [/children_sound/(_ found)|] ->; rewrite ?orbT.
Qed.

End TreeSound.
