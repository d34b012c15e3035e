(** The notions that the theorems speak of. R is any ordered field, such as the real numbers.

    'cV[R]_p is the type of columns of p entries, and [t k 0] is entry k of the column t.
    'I_p is {0, ..., p - 1}. [*m] multiplies matrices, [*:] scales, and [^T] transposes. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Definitions.
Variables (R : realFieldType) (p : nat).
Notation vector := 'cV[R]_p.
Implicit Types (X : 'M[R]_p) (s t : vector).

(** * Vectors *)

Definition nonnegative t := forall k, 0 <= t k 0.
Definition supp t := [set k | t k 0 != 0].
Definition entry_sum t := \sum_k t k 0.
Definition in_simplex t := nonnegative t /\ entry_sum t = 1.
Definition normalize t := (entry_sum t)^-1 *: t.

(** The list holds each vector with the property P once, and no other. *)
Definition lists (P : vector -> Prop) (ts : seq vector) := uniq ts /\ forall t, P t <-> t \in ts.

(** t has the property P, and no vector of a smaller support has. *)
Definition minimal (P : vector -> Prop) t := P t /\ ~ exists s, P s /\ supp s \proper supp t.

(** * Copositive matrices and their zeros *)

Definition form X s t := (s^T *m X *m t) 0 0.
Definition copositive X := forall t, nonnegative t -> 0 <= form X t t.
Definition zero X t := [/\ nonnegative t, t != 0 & form X t t = 0].
Definition minimal_zero X := minimal (zero X).
Definition normalized_zero X t := zero X t /\ entry_sum t = 1.
Definition normalized_minimal_zero X t := minimal_zero X t /\ entry_sum t = 1.

(** * The minimum over the simplex *)

Definition minimizer X t := in_simplex t /\ forall s, in_simplex s -> form X t t <= form X s s.
Definition minimum X (value : R) := exists t, minimizer X t /\ form X t t = value.
Definition minimal_minimizer X := minimal (minimizer X).

(** * Polytopes *)

(** t is a convex combination of the points v j with j in A. *)
Definition conv (J : finType) (v : J -> vector) (A : {set J}) t :=
  exists a : J -> R,
    [/\ forall j, 0 <= a j, \sum_(j in A) a j = 1 & t = \sum_(j in A) a j *: v j].

Definition polytope (K : vector -> Prop) :=
  exists n (v : 'I_n -> vector), forall t, K t <-> conv v [set: 'I_n] t.

(** * The graph G(X), for a list of the normalized minimal zeros of X *)

Variables (X : 'M[R]_p) (zeros : seq vector).
Notation J := 'I_(size zeros).

Definition tau (j : J) := nth 0 zeros j.

(** The paper's M(j). *)
Definition extended_supp j := [set k | (X *m tau j) k 0 == 0].

Definition adjacent i j := (i != j) && (supp (tau i) \subset extended_supp j).

(** A clique is not empty, so the graph without vertices has none. *)
Definition clique (A : {set J}) :=
  (A != set0) && [forall i in A, forall j in A, (i != j) ==> adjacent i j].

Definition maximal_cliques := [set A | clique A & [forall B, clique B ==> ~~ (A \proper B)]].

(** The paper's P*(s), where A is J(s). *)
Definition clique_supp (A : {set J}) := \bigcup_(j in A) supp (tau j).

End Definitions.

Arguments tau {R p} zeros j.
Arguments adjacent {R p} X zeros i j.
Arguments clique {R p} X zeros A.
Arguments clique_supp {R p} zeros A.
