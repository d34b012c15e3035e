(** No rule closes a node that holds a critical set. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix ssrZ.
From Copzero Require Import Definitions Certificate Vectors Forms Critical Rules Numbers.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma classes_flatten (A : eqType) (F C : seq A) labels :
  size labels = size C -> perm_eq (flatten (classes F C labels)) (F ++ C).
Proof.
rewrite flatten_cat flatten_seq1 perm_cat2l; elim: C labels => [|a C IH] [|c labels] //= [/IH].
rewrite -(perm_cons a); apply: perm_trans; elim: (foldr _ _ _) => //= class rest added.
by case: eqn => //=; rewrite perm_sym -cat1s perm_catCA perm_cat2l perm_sym.
Qed.

Section RulesSound.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p) (x : 'I_p -> 'I_p -> Z) (clashes : rel 'I_p).
Notation number := (number R).
Hypotheses (X_sym : X^T = X) (XE : forall i j, X i j = number (x i j)).
Hypothesis clashesE : forall j k, clashes j k = (j != k) && clash (x j j) (x k k) (x j k).
Variable t : 'cV[R]_p.
Hypothesis t_critical : critical X t.

Lemma clash_sound j k : j \in supp t -> k \in supp t -> ~~ clashes j k.
Proof.
move=> jt kt; rewrite clashesE /clash !(@number_lt R) (@number_le R) !numberM -!XE.
by apply/and5P => -[jk Xjk Xjj _]; apply: (no_clash X_sym t_critical).
Qed.

(** A critical set has at most one index of each class. *)
Lemma classes_bound (A : eqType) (key : A -> 'I_p) (F C : seq A) labels (f : A -> R) bound :
  size labels = size C -> all (pairwise (relpre key clashes)) (classes F C labels) ->
  (forall g, bound g <= 0) -> (forall (g : seq A) a, a \in g -> bound g <= f a) ->
  \sum_(g <- classes F C labels) bound g <= \sum_(a <- F ++ C | key a \in supp t) f a.
Proof.
move=> /(classes_flatten F) permuted /allP clashing bound_le0 below.
rewrite -(perm_big _ permuted) big_flatten !big_seq; apply: ler_sum => g /clashing /=.
elim: g (bound g) (bound_le0 g) (below g) => [|a g IH] b b_le0 b_le; rewrite ?big_nil //= big_cons.
case/andP=> /allP apart rest; case: ifP => [a_in|_].
  rewrite big_hasC ?addr0 ?b_le ?mem_head //; apply/hasP => -[c /apart clash_ac c_in].
  by case/negP: (clash_sound a_in c_in).
by apply: IH => // c c_in; rewrite b_le // inE c_in orbT.
Qed.

Variables F C : seq 'I_p.
Hypothesis K_uniq : uniq (F ++ C).
Hypotheses (F_in : {subset F <= supp t}) (in_K : {subset supp t <= F ++ C}).

Let F_uniq : uniq F. Proof. by move: K_uniq; rewrite cat_uniq => /andP[]. Qed.

Let inside u : size u = size F -> supp (@spread R p F u) \subset supp t.
Proof. by move=> sizes; apply/subsetP => i /(spread_supp sizes)/F_in. Qed.

Let sum_supp (f : 'I_p -> R) : \sum_(j <- F ++ C | j \in supp t) f j = \sum_(j in supp t) f j.
Proof.
rewrite -big_filter big_uniq ?filter_uniq //; apply: eq_bigl => j.
by rewrite mem_filter; apply/andb_idr/in_K.
Qed.

Let fewer_terms (f : 'I_p -> R) i : i \in supp t ->
  \sum_(j <- F ++ C | j \in supp t) Num.min (f j) 0 <= \sum_(j in supp t | j != i) Num.min (f j) 0.
Proof. by move=> it; rewrite sum_supp (bigD1 i) //= ger_addr le_minl lexx orbT. Qed.

Lemma branch_sound u : ~~ branch x F C u.
Proof.
apply/and4P => -[/eqP sizes]; rewrite (@spread_has R _ _ _ F_uniq sizes).
case/hasP=> k _ uk /allP product_ge0 /hasP[i /F_in it]; have E := productE F_uniq sizes XE.
rewrite (@number_lt R) E (rule1 X_sym t_critical (inside sizes) uk) ?ltxx //.
by move=> j /in_K/product_ge0; rewrite (@number_le R) E.
Qed.

Lemma exclude_sound v : ~~ exclude x F v.
Proof.
apply/and4P => -[/eqP sizes].
rewrite (@spread_has R _ _ _ F_uniq sizes) (@spread_all R _ _ _ F_uniq sizes).
rewrite (@number_le R) (quadraticE F_uniq sizes XE) => /hasP[k _ vk] /allPn[i /F_in it] + vv.
by rewrite (rule2 X_sym t_critical (inside sizes) vk).
Qed.

Lemma definite_sound s d L : ~~ definite x (F ++ C) s d L.
Proof.
apply/and5P => -[/eqP/(as_map Z0 K_uniq)[D ->] /eqP/(congr1 size)].
rewrite size_map size_iota => /(as_map [::] K_uniq)[row ->]; rewrite (@number_lt R) => /ltW s_ge0.
rewrite zip_graph zip_map !all_map => /allP D_gt0 /allP margin; pose n := (\max_i size (row i))%N.
pose factor i (k : 'I_n) := number (nth Z0 (row i) k).
apply: (rule3 X_sym t_critical (d := number \o D) (L := factor) s_ge0).
  by move=> i /in_K/D_gt0; rewrite /= (@number_positive R).
have dotE i j := @number_dot R n (row i) (row j) (leq_bigmax i).
move=> i it; have /= := margin i (in_K it); rewrite (@number_lt R) => /lt_le_trans; apply.
rewrite numberD numberB !numberM dotE -XE ler_add2l; apply: le_trans (fewer_terms _ it).
rewrite number_sum big_map [leRHS]big_mkcond; apply: ler_sum => j _ /=.
by rewrite number_min numberB !numberM dotE -XE; case: ifP; rewrite // le_minl lexx orbT.
Qed.

Lemma count_sound everything labels : (forall i, i \in everything) ->
  ~~ count_classes x clashes (least_entry x everything) F C labels.
Proof.
move=> complete; apply/and3P => -[/andP[/eqP sizes _] clashing outweighs].
pose others := Z.sub (Z.of_nat (size (classes F C labels))) (Zpos 1).
have [K in_K' /allP margin] : exists2 K, {subset supp t <= K} &
    all (fun i => Z.ltb 0 (Z.add (x i i) (Z.mul others (least_entry x K)))) (F ++ C).
  by case/orP: outweighs; [exists everything|exists (F ++ C)].
apply: (rule4 X_sym t_critical (w := fun=> 1)) => [i _|i it]; first exact: ltr01.
have := margin i (in_K it); rewrite (@number_lt R) => /lt_le_trans; apply.
rewrite numberD numberM numberB number_nat -XE mulr1 ler_add2l; set m := number (least_entry _ _).
have m_le0 : m <= 0 by apply: least_le0.
apply: (@le_trans _ _ (\sum_(j in supp t | j != i) m)).
  rewrite mulrBl mul1r ler_subl_addl -(bigD1 i it (F := fun=> m)) -sum_supp.
  rewrite -sum1_size natr_sum mulr_suml mul1r.
  exact: (@classes_bound _ id).
apply: ler_sum => j /andP[jt _]; rewrite mulr1 le_minr m_le0 andbT XE.
exact: le_trans (least_le _ (in_K' i it)) (least_le _ (in_K' j jt)).
Qed.

Lemma weighted_sound w labels : ~~ weighted x clashes F C w labels.
Proof.
apply/and5P => -[/eqP/(as_map Z0 K_uniq)[W ->]]; rewrite zip_graph all_map => /allP W_gt0.
case/andP=> /eqP sizes _ clashing; rewrite all_map => /allP margin.
apply: (rule4 X_sym t_critical (w := number \o W)) => i it.
  by rewrite /= -number_positive; apply/W_gt0/in_K.
have /= := margin i (in_K it); rewrite (@number_lt R) => /lt_le_trans; apply.
rewrite numberD numberM -XE ler_add2l number_sum; apply: le_trans (fewer_terms _ it).
apply: le_trans (classes_bound (f := fun b => Num.min (X i b.1 * number b.2) 0) _ clashing _ _) _.
- by rewrite size_drop size_map size_cat addKn.
- by move=> g; apply: least_le0.
- by move=> g b bg; rewrite le_minr least_le0 andbT XE -numberM (least_le _ bg).
- by rewrite cat_take_drop big_map.
Qed.

End RulesSound.
