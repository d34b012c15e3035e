(** What a rational certificate holds, and what it claims. Z is the integers, and indices count
    from 0. docs/certificates.md gives the text form. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint matrix ssrZ.
From Copzero Require Import Definitions.
Local Open Scope ring_scope.

Record sparse := Sparse { indices : seq nat; values : seq Z }.

Inductive claim :=
  | NotCopositive (witness : sparse)
  | Copositive (zeros : seq sparse)
  | Minimum (a b : Z) (minimizers : seq sparse).

(** All of a certificate before its tree. Row i starts on the diagonal. *)
Record statement :=
  Statement { order : nat; denominator : Z; rows : seq (seq Z); claimed : claim }.

Section Meaning.
Variable R : realFieldType.

Definition number (z : Z) : R := (int_of_Z z)%:~R.

(** The value at the position of k among the indices, and 0 if k is not among them. *)
Definition vector p (v : sparse) : 'cV[R]_p :=
  \col_k number (nth Z0 (values v) (index (k : nat) (indices v))).

Definition stated_matrix (s : statement) : 'M[R]_(order s) :=
  let upper i j := nth Z0 (nth [::] (rows s) i) (j - i) in
  \matrix_(i, j) (number (if (i <= j)%N then upper i j else upper j i) / number (denominator s)).

Definition holds (s : statement) : Prop :=
  let X := stated_matrix s in
  let normalized vs := [seq normalize (vector (order s) v) | v <- vs] in
  match claimed s with
  | NotCopositive _ => ~ copositive X
  | Copositive vs => copositive X /\ lists (normalized_minimal_zero X) (normalized vs)
  | Minimum a b vs => minimum X (number a / number b) /\ lists (minimal_minimizer X) (normalized vs)
  end.

End Meaning.
