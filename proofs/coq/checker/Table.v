(** Arrays that are never changed. Extraction replaces them by OCaml's. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive table (A : Type) := Table of seq A.

Definition get A (default : A) (t : table A) k := let: Table s := t in nth default s k.

Definition tabulate A n (f : nat -> A) := Table (mkseq f n).

Definition tabulate2 A n (f : nat -> nat -> A) := tabulate n (fun i => tabulate n (f i)).

Lemma get_tabulate A (default : A) n f k : k < n -> get default (tabulate n f) k = f k.
Proof. exact: nth_mkseq. Qed.
