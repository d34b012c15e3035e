(** The checker's integers and lists of them, as numbers and vectors of an ordered field. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix ssrZ zify.
From Copzero Require Import Definitions Certificate Vectors Forms Rules.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma map_lookup (T : eqType) A (default : A) (K : seq T) s : uniq K -> size s = size K ->
  s = [seq nth default s (index i K) | i <- K].
Proof.
elim: K s => [|k K IH] [|a s] //= /andP[out distinct] [sizes]; rewrite eqxx {1}(IH s) //.
by congr (_ :: _); apply/eq_in_map => i; case: eqP out => // -> /negPf->.
Qed.

Lemma as_map (T : eqType) A (default : A) (K : seq T) (s : seq A) :
  uniq K -> size s = size K -> exists f, s = map f K.
Proof. by move=> distinct sizes; eexists; apply: (map_lookup default). Qed.

Lemma zip_graph T A (f : T -> A) K : zip K (map f K) = [seq (i, f i) | i <- K].
Proof. by rewrite -zip_map map_id. Qed.

Section Numbers.
Context {R : realFieldType}.
Notation number := (number R).

Lemma numberD a b : number (Z.add a b) = number a + number b.
Proof. by rewrite /Certificate.number -intrD -rmorphD. Qed.

Lemma numberB a b : number (Z.sub a b) = number a - number b.
Proof. by rewrite /Certificate.number -!rmorphB. Qed.

Lemma numberM a b : number (Z.mul a b) = number a * number b.
Proof. by rewrite /Certificate.number -intrM -rmorphM. Qed.

Lemma number_nat n : number (Z.of_nat n) = n%:R.
Proof. by rewrite /Certificate.number (Z_of_intK n). Qed.

Lemma number_le a b : Z.leb a b = (number a <= number b).
Proof. by rewrite ler_int; lia. Qed.

Lemma number_lt a b : Z.ltb a b = (number a < number b).
Proof. by rewrite ltr_int; lia. Qed.

Lemma number_eq a b : Z.eqb a b = (number a == number b).
Proof. by rewrite eqr_int; lia. Qed.

Lemma number_positive a : is_positive a = (0 < number a).
Proof. exact: (number_lt Z0). Qed.

Lemma number_min a b : number (Z.min a b) = Num.min (number a) (number b).
Proof. by rewrite minEle -number_le -fun_if; congr number; case: Z.leb_spec; lia. Qed.

Lemma number_sum A (f : A -> Z) s : number (sum f s) = \sum_(a <- s) number (f a).
Proof. by elim: s => [|a s IH]; rewrite ?big_nil // big_cons numberD IH. Qed.

Lemma least_le0 A (f : A -> Z) s : number (least f s) <= 0.
Proof. by elim: s => //= a s IH; rewrite number_min le_minl IH orbT. Qed.

Lemma least_le (A : eqType) (f : A -> Z) s a : a \in s -> number (least f s) <= number (f a).
Proof.
by elim: s => //= b s IH /predU1P[->|/IH bound]; rewrite number_min le_minl ?lexx ?bound ?orbT.
Qed.

Lemma number_dot n a b : (size a <= n)%N ->
  number (dot a b) = \sum_(k < n) number (nth Z0 a k) * number (nth Z0 b k).
Proof.
elim: a b n => [|u a IH] b n; first by rewrite big1 // => k _; rewrite nth_nil mul0r.
case: b => [|v b]; first by rewrite big1 // => k _; rewrite nth_nil mulr0.
by case: n => // n short; rewrite big_ord_recl /= numberD numberM (IH b n).
Qed.

(** The vector with the values u on the indices F. *)
Definition spread p (F : seq 'I_p) u : 'cV[R]_p := \col_i number (nth Z0 u (index i F)).

Variables (p : nat) (F : seq 'I_p) (u : seq Z).
Hypotheses (F_uniq : uniq F) (sizes : size u = size F).

Lemma spread_off i : i \notin F -> spread F u i 0 = 0.
Proof. by move=> out; rewrite mxE nth_default // memNindex ?sizes. Qed.

Lemma spread_supp : {subset supp (spread F u) <= F}.
Proof. by move=> i; rewrite inE; apply: contra_neqT; apply: spread_off. Qed.

Lemma spread_signs : map is_positive u = [seq 0 < spread F u i 0 | i <- F].
Proof.
rewrite {1}(map_lookup Z0 F_uniq sizes) -map_comp; apply: eq_map => i.
by rewrite mxE -number_positive.
Qed.

Lemma spread_has : has is_positive u = has (fun i => 0 < spread F u i 0) F.
Proof. by have /(congr1 (has id)) := spread_signs; rewrite !has_map. Qed.

Lemma spread_all : all is_positive u = all (fun i => 0 < spread F u i 0) F.
Proof. by have /(congr1 (all id)) := spread_signs; rewrite !all_map. Qed.

Lemma spread_sum (g : 'I_p -> R) :
  \sum_i g i * spread F u i 0 = \sum_(e <- zip F u) g e.1 * number e.2.
Proof.
rewrite [u in RHS](map_lookup Z0 F_uniq sizes) zip_graph big_map [RHS]big_uniq //=.
rewrite [RHS]big_mkcond; apply: eq_bigr => i _.
by case: ifPn => [_|/spread_off->]; rewrite ?mxE ?mulr0.
Qed.

Variables (X : 'M[R]_p) (x : 'I_p -> 'I_p -> Z).
Hypothesis XE : forall i j, X i j = number (x i j).

Lemma productE i : number (product x (zip F u) i) = (X *m spread F u) i 0.
Proof. by rewrite number_sum mxE spread_sum; apply: eq_bigr => e _; rewrite numberM XE. Qed.

Lemma quadraticE : number (quadratic x (zip F u)) = form X (spread F u) (spread F u).
Proof.
rewrite number_sum formE; under [RHS]eq_bigr do rewrite mulrC.
by rewrite spread_sum; apply: eq_bigr => e _; rewrite numberM productE mulrC.
Qed.

End Numbers.
