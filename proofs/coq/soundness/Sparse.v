(** The vectors of a statement, and their supports. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix ssrZ.
From Copzero Require Import Definitions Certificate Vectors Trie Rules Tree Checker Numbers.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma sparseK : cancel (fun v => (indices v, values v)) (fun e => Sparse e.1 e.2).
Proof. by case. Qed.
Canonical sparse_eqType := EqType sparse (CanEqMixin sparseK).

Lemma val_ordinals p s : all (fun k => k < p)%N s -> map val (ordinals p s) = s.
Proof.
elim: s => //= k s IH /andP[small /IH rest]; rewrite /ordinal_of.
by case: Sumbool.sumbool_of_bool => [? /=|]; rewrite ?rest ?small.
Qed.

Lemma all_ordinals p : ordinals p (iota 0 p) = enum 'I_p.
Proof.
apply: (inj_map val_inj); rewrite val_enum_ord val_ordinals //.
by apply/allP => k; rewrite mem_iota.
Qed.

Lemma lexicographic_trans : transitive lexicographic.
Proof.
elim=> [|k b IH] [|j a] [|l c] //= /orP[jk|/andP[/eqnP-> ab]] /orP[kl|/andP[/eqnP<- bc]].
- by rewrite (ltn_trans jk kl).
- by rewrite jk.
- by rewrite kl.
- by rewrite eqnE eqxx (IH a c) ?orbT.
Qed.

Lemma lexicographic_irrefl : irreflexive lexicographic.
Proof. by elim=> //= k a ->; rewrite ltnn andbF. Qed.

Lemma supports_of_sizeE vs n :
  elements (supports_of_size vs n) = rev [seq indices v | v <- vs & size (indices v) == n].
Proof.
rewrite /supports_of_size; elim/last_ind: vs => // vs v IH.
rewrite foldl_rcons filter_rcons -[eqn _ n]/(_ == n); case: ifP => // _.
by rewrite elements_insert IH map_rcons rev_rcons.
Qed.

Section Vector.
Variables (R : realFieldType) (p : nat) (v : sparse).
Hypothesis v_formed : well_formed p v.
Notation F := (ordinals p (indices v)).
Notation t := (vector R p v).

Lemma indices_sorted : sorted ltn (indices v).
Proof. by case/and4P: v_formed => /andP[]. Qed.

Lemma indices_uniq : uniq (indices v).
Proof. exact: (sorted_uniq ltn_trans ltnn indices_sorted). Qed.

Lemma indicesE : indices v = map val F.
Proof. by case/and4P: v_formed => _ /val_ordinals. Qed.

Let F_uniq : uniq F. Proof. by have := indices_uniq; rewrite {1}indicesE => /map_uniq. Qed.

Let sizes : size (values v) = size F.
Proof. by case/and4P: v_formed => _ _ /eqP-> _; rewrite {1}indicesE size_map. Qed.

Let vectorE : t = spread F (values v).
Proof. by apply/colP => k; rewrite !mxE {1}indicesE (index_map val_inj). Qed.

Let positive : {in F, forall k, 0 < t k 0}.
Proof. by apply/allP; rewrite vectorE -spread_all //; case/and4P: v_formed. Qed.

Lemma vector_ge0 : nonnegative t.
Proof. by move=> k; have [/positive/ltW//|out] := boolP (k \in F); rewrite vectorE spread_off. Qed.

Let suppE : supp t =i F.
Proof.
move=> k; apply/idP/idP => [|/positive]; first by rewrite vectorE; apply: spread_supp.
by rewrite (supp_gt0 _ vector_ge0).
Qed.

Lemma vector_supp k : (k \in supp t) = (val k \in indices v).
Proof. by rewrite suppE {2}indicesE (mem_map val_inj). Qed.

Lemma card_supp : #|supp t| = size (indices v).
Proof. by rewrite (eq_card suppE) (card_uniqP F_uniq) {2}indicesE size_map. Qed.

Lemma vector_neq0 : t != 0.
Proof. by apply/nonzeroP/card_gt0P; rewrite card_supp lt0n; case/and4P: v_formed => /andP[]. Qed.

Variables (X : 'M[R]_p) (x : 'I_p -> 'I_p -> Z).
Hypothesis XE : forall i j, X i j = number R (x i j).

Lemma terms_product i : number R (product x (terms p v) i) = (X *m t) i 0.
Proof. by rewrite vectorE; apply: productE. Qed.

Lemma terms_quadratic : number R (quadratic x (terms p v)) = form X t t.
Proof. by rewrite vectorE; apply: quadraticE. Qed.

End Vector.

Section Supports.
Variables (R : realFieldType) (p : nat).
Notation supp_of v := (supp (vector R p v)).

Lemma indices_subset u v : well_formed p u -> well_formed p v ->
  supp_of u \subset supp_of v -> {subset indices u <= indices v}.
Proof.
move=> u_formed v_formed /subsetP inside n n_in; have := n_in; rewrite (indicesE u_formed).
by case/mapP=> k _ nE; move: n_in; rewrite nE -!(vector_supp R) //; apply: inside.
Qed.

Lemma supports_distinct vs :
  all (well_formed p) vs -> sorted precedes vs -> uniq [seq supp_of v | v <- vs].
Proof.
move=> formed; rewrite sorted_pairwise => [|v u w]; last exact: lexicographic_trans.
rewrite uniq_pairwise pairwise_map; apply: sub_in_pairwise formed => u v u_formed v_formed /=.
apply: contraTneq => same; suff E : indices u = indices v.
  by rewrite /precedes E lexicographic_irrefl.
apply: (irr_sorted_eq ltn_trans ltnn (indices_sorted u_formed) (indices_sorted v_formed)) => n.
by apply/idP/idP; apply: indices_subset; rewrite ?same.
Qed.

End Supports.
