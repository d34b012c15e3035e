(** The results, in the words of Definitions.v and Certificate.v. The build fails if one of them
    rests on an axiom or on a proof left open. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Copzero Require Import Definitions Certificate.
From Copzero Require Zeros Convex Cliques Uniqueness Checker CheckerSound.
Local Open Scope ring_scope.

(** * The checker *)

Theorem checker_is_sound (R : realFieldType) s steps limit :
  Checker.check s steps limit = true -> holds R s.
Proof. exact: CheckerSound.check_sound. Qed.

Theorem stated_matrix_is_symmetric (R : realFieldType) s :
  (stated_matrix R s)^T = stated_matrix R s.
Proof. exact: CheckerSound.stated_symmetric. Qed.

(** * The paper *)

Section Paper.
Variables (R : realFieldType) (p : nat) (X : 'M[R]_p).
Hypotheses (X_symmetric : X^T = X) (X_copositive : copositive X).

(** So each such matrix meets the hypothesis below. *)
Theorem minimal_zeros_are_finite : exists zeros, lists (normalized_minimal_zero X) zeros.
Proof. exact: Zeros.minimal_zeros_finite. Qed.

Variable zeros : seq 'cV[R]_p.
Hypothesis zeros_listed : lists (normalized_minimal_zero X) zeros.
Notation J := 'I_(size zeros).
Notation tau := (tau zeros).
Notation S := (maximal_cliques X zeros).
Notation P_star := (clique_supp zeros).

(** Corollary 1. *)
Theorem supports_are_an_antichain (i j : J) : supp (tau i) \subset supp (tau j) -> i = j.
Proof. exact: (Cliques.supports_antichain X_symmetric). Qed.

(** Remark 3. *)
Theorem edges_are_orthogonal_pairs (i j : J) :
  adjacent X zeros i j <-> i != j /\ form X (tau i) (tau j) = 0.
Proof. exact: Cliques.adjacentE. Qed.

(** Proposition 3, the main theorem. *)
Theorem zero_set_is_union_of_hulls t :
  normalized_zero X t <-> exists2 A, A \in S & conv tau A t.
Proof. exact: Cliques.zeros_are_polytopes. Qed.

(** The same, for zeros that need not be normalized. *)
Theorem zeros_are_nonnegative_combinations t :
  zero X t <->
  t != 0 /\ exists2 A, A \in S &
            exists2 a : J -> R, forall j, 0 <= a j & t = \sum_(j in A) a j *: tau j.
Proof. exact: Cliques.zeros_are_cones. Qed.

(** So the main theorem gives a representation of the kind that Proposition 4 speaks of. *)
Theorem hulls_are_polytopes (A : {set J}) : polytope (conv tau A).
Proof. exact: Convex.conv_polytope. Qed.

(** Corollary 3. *)
Theorem support_locates_zero A t : A \in S -> normalized_zero X t ->
  conv tau A t <-> supp t \subset P_star A.
Proof. exact: Cliques.location. Qed.

(** Corollary 4. *)
Theorem clique_supports_are_incomparable A B :
  A \in S -> B \in S -> P_star A \subset P_star B -> A = B.
Proof. exact: Cliques.clique_supports_antichain. Qed.

(** Proposition 4: any polytopes K m that make up the zero set are no fewer, and if they are as few,
    they are the same up to renumbering. *)
Theorem minimal_representation_is_unique (M : finType) (K : M -> 'cV[R]_p -> Prop) :
  (forall m, polytope (K m)) -> (forall t, normalized_zero X t <-> exists m, K m t) ->
  (#|S| <= #|M|)%N /\
  (#|M| = #|S| -> exists f : M -> {set J},
     [/\ injective f, [set f m | m in M] = S & forall m t, K m t <-> conv tau (f m) t]).
Proof.
by move=> K_polytope K_union; split;
  [apply: Uniqueness.fewest_polytopes K_union|apply: Uniqueness.same_polytopes K_union].
Qed.

End Paper.
