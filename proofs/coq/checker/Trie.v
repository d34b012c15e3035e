(** Sets of supports. Any order of insertion is right, and in lexicographic order all common
    prefixes are shared. *)
From mathcomp Require Import all_ssreflect.

Inductive trie := Nothing | Stop (others : trie) | Prefix (k : nat) (after others : trie).

Fixpoint elements t : seq (seq nat) :=
  match t with
  | Nothing => [::]
  | Stop others => [::] :: elements others
  | Prefix k after others => map (cons k) (elements after) ++ elements others
  end.

Fixpoint insert s t :=
  if s is j :: rest then
    if t is Prefix k after others then
      if eqn j k then Prefix k (insert rest after) others else Prefix j (insert rest Nothing) t
    else Prefix j (insert rest Nothing) t
  else Stop t.

Fixpoint contains t s :=
  match t with
  | Nothing => false
  | Stop others => if s is [::] then true else contains others s
  | Prefix k after others =>
      (if s is j :: rest then eqn j k && contains after rest else false) || contains others s
  end.

Fixpoint member k s := if s is j :: rest then eqn k j || member k rest else false.

Fixpoint has_subset t s :=
  match t with
  | Nothing => false
  | Stop _ => true
  | Prefix k after others => member k s && has_subset after s || has_subset others s
  end.

Lemma memberE k s : member k s = (k \in s).
Proof. by elim: s => //= j s ->. Qed.

Lemma elements_insert s t : elements (insert s t) = s :: elements t.
Proof.
elim: s t => // j s IH [|others|k after others] /=; rewrite ?IH //.
by case: eqnP => [->|_] /=; rewrite IH.
Qed.

Lemma contains_elements t s : contains t s -> s \in elements t.
Proof.
elim: t s => [//|others IH [|j s] // /IH|k after IHa others IHo s] /=; first by rewrite inE.
rewrite mem_cat => /orP[|/IHo->]; last exact: orbT.
by case: s => // j s /andP[/eqnP-> /IHa/(map_f (cons k))->].
Qed.

Lemma has_subsetE t s : has_subset t s = has (all (mem s)) (elements t).
Proof.
elim: t => //= k after -> others ->; rewrite has_cat has_map memberE; congr (_ || _).
by elim: (elements after) => [|r rs /= <-]; rewrite ?andbF // andb_orr.
Qed.
