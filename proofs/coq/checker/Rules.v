(** The checks that close a node (F, C). K is F followed by C. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Fixpoint sum A (f : A -> Z) s := if s is a :: rest then f a + sum f rest else 0.

(** The least of 0 and the values of f. *)
Fixpoint least A (f : A -> Z) s := if s is a :: rest then Z.min (f a) (least f rest) else 0.

Fixpoint dot (a b : seq Z) :=
  match a, b with u :: a', v :: b' => u * v + dot a' b' | _, _ => 0 end.

Definition is_positive z := 0 <? z.

Definition clash (xjj xkk xjk : Z) :=
  [&& 0 <? xjk, 0 <? xjj, 0 <? xkk & xjj * xkk <=? xjk * xjk].

Fixpoint add_to_class A c (a : A) (classes : seq (nat * seq A)) :=
  if classes is class :: rest then
    if eqn c class.1 then (c, a :: class.2) :: rest else class :: add_to_class c a rest
  else [:: (c, [:: a])].

(** Each element of F alone, and those of C as labelled. *)
Definition classes A (F C : seq A) (labels : seq nat) :=
  [seq [:: a] | a <- F] ++ unzip2 (foldr (fun e => add_to_class e.1 e.2) [::] (zip labels C)).

Definition valid_labels n (labels : seq nat) :=
  (size labels == n) && all (fun c => c < n)%N labels.

Section Rules.
Variables (I : Type) (x : I -> I -> Z) (clashes : rel I).

(** Entry i of Xv, and v'Xv. The vector v is a list of indices with their values. *)
Definition product (v : seq (I * Z)) i := sum (fun e => x i e.1 * e.2) v.
Definition quadratic v := sum (fun e => e.2 * product v e.1) v.

Definition branch F C u :=
  let v := zip F u in
  [&& size u == size F, has is_positive u, all (fun k => 0 <=? product v k) (F ++ C)
    & has (fun k => 0 <? product v k) F].

Definition exclude F v :=
  [&& size v == size F, has is_positive v, ~~ all is_positive v & quadratic (zip F v) <=? 0].

(** The sum takes in the diagonal entry. That adds 0 if it is positive, and else the row fails
    either way. The same holds for the index's own class in [weighted]. *)
Definition definite K s d (L : seq (seq Z)) :=
  let entry a b := a.1.2 * b.1.2 * x a.1.1 b.1.1 - s * dot a.2 b.2 in
  let rows := zip (zip K d) L in
  [&& size d == size K, shape L == iota 1 (size K), 0 <? s, all is_positive d
    & all (fun a => 0 <? entry a a + sum (fun b => Z.min (entry a b) 0) rows) rows].

Definition least_entry K := least (fun i => least (x i) K) K.

(** The least entry of the whole matrix is tried first: it is known, and mostly suffices. *)
Definition count_classes least_of_all F C labels :=
  let groups := classes F C labels in
  let others := Z.of_nat (size groups) - 1 in
  let outweighs m := let bound := others * m in all (fun i => 0 <? x i i + bound) (F ++ C) in
  [&& valid_labels (size C) labels, all (pairwise clashes) groups
    & outweighs least_of_all || outweighs (least_entry (F ++ C))].

Definition weighted F C w labels :=
  let v := zip (F ++ C) w in
  let groups := classes (take (size F) v) (drop (size F) v) labels in
  let margin a := x a.1 a.1 * a.2 + sum (least (fun b => x a.1 b.1 * b.2)) groups in
  [&& size w == size (F ++ C), all is_positive w, valid_labels (size C) labels,
      all (pairwise (fun a b => clashes a.1 b.1)) groups & all (fun a => 0 <? margin a) v].

End Rules.
