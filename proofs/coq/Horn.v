(** The definitions and the checker at work: Horn's matrix is copositive, with exactly five
    normalized minimal zeros. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix ssrZ.
From Copzero Require Import Definitions Certificate Tree Theorems.
Import GRing.Theory.

Local Open Scope Z_scope.
Definition horn_rows :=
  [:: [:: 1; -1; 1; 1; -1]; [:: 1; -1; 1; 1]; [:: 1; -1; 1]; [:: 1; -1]; [:: 1]].
Local Close Scope Z_scope.

Definition horn_zeros :=
  [seq Sparse pair [:: Zpos 1; Zpos 1]
  | pair <- [:: [:: 0; 1]; [:: 0; 4]; [:: 1; 2]; [:: 2; 3]; [:: 3; 4]]].

Definition horn_steps :=
  [:: Split 4; Clash; Split 3; Listed; Split 0; Listed; Count [::];
      Split 3; Clash; Split 2; Listed; Count [::];
      Split 1; Clash; Split 2; Listed; Split 0; Listed; Count [::];
      Count [:: 0; 0]].

Local Open Scope ring_scope.

(** -1 between neighbours on a cycle of five, and 1 elsewhere. *)
Definition horn (R : realFieldType) : 'M[R]_5 :=
  \matrix_(i, j) if (j == i + 1) || (i == j + 1) then -1 else 1.

Theorem horn_has_five_minimal_zeros (R : realFieldType) :
  copositive (horn R) /\
  exists2 zeros, size zeros = 5%N & lists (normalized_minimal_zero (horn R)) zeros.
Proof.
pose s := Statement 5 (Zpos 1) horn_rows (Copositive horn_zeros).
have -> : horn R = stated_matrix R s.
  apply/matrixP => i j; rewrite !mxE divr1.
  by case: i j => [[|[|[|[|[|//]]]]] ?] [[|[|[|[|[|//]]]]] ?].
have [|? listed] := @checker_is_sound R s (nth Empty horn_steps) (size horn_steps).
  by vm_compute.
by split=> //; eexists; last exact: listed.
Qed.
