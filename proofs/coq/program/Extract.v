(** Writes the checker as OCaml. Each directive here and in the two libraries is trusted. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From mathcomp Require Import all_ssreflect.
From Copzero Require Import Table Checker.

(** Natural numbers are indices, sizes and the count of steps. None is added to or multiplied by
    another, and no index from the file is increased, so none overflows. *)
Extract Inductive nat => "int" ["0" "Stdlib.succ"]
  "(fun zero succ n -> if n = 0 then zero () else succ (n - 1))".
Extract Inlined Constant eqn => "(Stdlib.( = ) : int -> int -> bool)".
Extract Inlined Constant leq => "(Stdlib.( <= ) : int -> int -> bool)".
Extract Constant subn => "fun m n -> if m > n then m - n else 0".

Extract Inductive table => "array" ["Stdlib.Array.of_list"]
  "(fun f t -> f (Stdlib.Array.to_list t))".
Extract Constant get => "fun default t k -> if k < Stdlib.Array.length t then t.(k) else default".

Extraction "build/verified.ml" check.
