(** The checker: the statement's own checks, and then the tree. The zeros may be millions, so every
    function over their list is tail recursive. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Copzero Require Import Certificate Table Trie Rules Tree.
Local Open Scope Z_scope.

(** The library's [insub] does the same, but Coq cannot evaluate it. *)
Definition ordinal_of p k : option 'I_p :=
  if Sumbool.sumbool_of_bool (k < p)%N is left small then Some (Ordinal small) else None.

Definition ordinals p := pmap (ordinal_of p).

Definition terms p v := zip (ordinals p (indices v)) (values v).

Definition well_formed p v :=
  [&& ascending (indices v), all (fun k => k < p)%N (indices v),
      size (values v) == size (indices v) & all is_positive (values v)].

Fixpoint lexicographic a b :=
  match a, b with
  | j :: a', k :: b' => (j < k)%N || eqn j k && lexicographic a' b'
  | _, _ => false
  end.

Definition precedes u v :=
  lexicographic (size (indices u) :: indices u) (size (indices v) :: indices v).

Definition supports_of_size vs n :=
  foldl (fun t v => if eqn (size (indices v)) n then insert (indices v) t else t) Nothing vs.

(** Whether the matrix with these entries is copositive, with the minimal zeros vs. *)
Definition check_zeros p (entry : nat -> nat -> Z) vs steps limit :=
  let entries := tabulate2 p entry in
  let no_entries := Table [::] in
  let x (i j : nat) := get 0 (get no_entries entries i) j in
  let clash_table := tabulate2 p (fun j k => ~~ eqn j k && clash (x j j) (x k k) (x j k)) in
  let no_clashes := Table [::] in
  let clashes (j k : 'I_p) := get false (get no_clashes clash_table j) k in
  let x (i j : 'I_p) := x i j in
  let everything := ordinals p (iota 0 p) in
  let supports := tabulate p.+1 (supports_of_size vs) in
  let is_zero v :=
    let t := terms p v in
    [&& well_formed p v, all (fun i => 0 <=? product x t i) everything & quadratic x t =? 0] in
  let holds_no_other v :=
    all (fun n => ~~ has_subset (get Nothing supports n) (indices v)) (iota 0 (size (indices v))) in
  let listed (F : seq 'I_p) :=
    contains (get Nothing supports (size F)) (sort leq (map (@nat_of_ord p) F)) in
  [&& all is_zero vs, sorted precedes vs, all holds_no_other vs
    & closes x clashes (least_entry x everything) listed steps limit 0 [:: ([::], everything)]].

Definition check (s : statement) (steps : nat -> step) (limit : nat) : bool :=
  let p := order s in
  let triangle := Table (map (@Table Z) (rows s)) in
  let no_row := Table [::] in
  let upper i j := get 0 (get no_row triangle i) (j - i)%N in
  let entry i j := if (i <= j)%N then upper i j else upper j i in
  [&& (0 < p)%N, 0 <? denominator s, size (rows s) == p, shape (rows s) == rev (iota 1 p)
    & match claimed s with
      | NotCopositive v =>
          well_formed p v && (quadratic (fun i j : 'I_p => entry i j) (terms p v) <? 0)
      | Copositive vs => check_zeros p entry vs steps limit
      | Minimum a b vs =>
          let shift := denominator s * a in
          [&& 0 <? b, if vs is [::] then false else true
            & check_zeros p (fun i j => b * entry i j - shift) vs steps limit]
      end].
