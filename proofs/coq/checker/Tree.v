(** The steps of the tree, and the loop over them. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Copzero Require Import Trie Rules.
Set Implicit Arguments.
Unset Strict Implicit.

(** Indices and classes count from 0. *)
Inductive step :=
  | Split (j : nat)
  | Part (part : seq nat)
  | Clash
  | Empty
  | Listed
  | Branch (u : seq Z)
  | Exclude (v : seq Z)
  | Definite (s : Z) (d : seq Z) (L : seq (seq Z))
  | Count (labels : seq nat)
  | Weighted (w : seq Z) (labels : seq nat).

Definition ascending (s : seq nat) := ~~ nilp s && sorted (fun a b => a < b) s.

Section Tree.
Variables (p : nat) (x : 'I_p -> 'I_p -> Z) (clashes : rel 'I_p) (least_of_all : Z).
Variable listed : seq 'I_p -> bool.

Definition node := (seq 'I_p * seq 'I_p)%type.

(** The nodes that take the place of (F, C), if the step holds. *)
Definition children (F C : seq 'I_p) s : option (seq node) :=
  let closed_if (b : bool) := if b then Some [::] else None in
  match s with
  | Split j =>
      if [seq k : 'I_p <- C | eqn k j] is i :: _ then
        let rest := [seq k : 'I_p <- C | ~~ eqn k i] in Some [:: (rcons F i, rest); (F, rest)]
      else None
  | Part part =>
      let A := [seq k : 'I_p <- C | member k part] in
      let B := [seq k : 'I_p <- C | ~~ member k part] in
      if [&& nilp F, ascending part, size A == size part, ~~ nilp B
           & all (fun i => all (fun k => Z.leb 0 (x i k)) B) A]
      then Some [:: (F, A); (F, B)] else None
  | Clash =>
      if F is i :: F' then let j := last i F' in Some [:: (F, [seq k <- C | ~~ clashes j k])]
      else None
  | Empty => closed_if (nilp F && nilp C)
  | Listed => closed_if (listed F)
  | Branch u => closed_if (branch x F C u)
  | Exclude v => closed_if (exclude x F v)
  | Definite s d L => closed_if (definite x (F ++ C) s d L)
  | Count labels => closed_if (count_classes x clashes least_of_all F C labels)
  | Weighted w labels => closed_if (weighted x clashes F C w labels)
  end.

(** Whether at most [limit] steps, from step k on, close the open nodes. It asks for each step once
    and in order, and keeps none, so a program can read them from a file as it goes. *)
Fixpoint closes (steps : nat -> step) limit k (open : seq node) :=
  if open is (F, C) :: waiting then
    if limit is fewer.+1 then
      if children F C (steps k) is Some new then closes steps fewer k.+1 (new ++ waiting) else false
    else false
  else true.

End Tree.
