(* The lines of a certificate as the values that the checker takes. Of these functions the theorems
   rest on [statement] alone: whatever steps the checker is given, it accepts no false statement. *)

open Verified
open Words

let repeat count read =
  let rec loop k items = if k = count then List.rev items else loop (k + 1) (read k :: items) in
  loop 0 []

(* No list on a line is longer than the order, which keeps the checker's recursion shallow. *)
let until over order read =
  let rec loop k items =
    if over () then List.rev items
    else begin
      require (k < order) "format: the line is too long";
      loop (k + 1) (read () :: items)
    end
  in
  loop 0 []

let rest_of_line t order parse = until (fun () -> t.line_over) order (fun () -> parse (next t))

let up_to_colon t order parse =
  let word = ref "" in
  until (fun () -> word := next t; !word = ":") order (fun () -> parse !word)

let integers t count = repeat count (fun _ -> integer (next t))
let index order word = bounded 1 order "an index" word - 1

let version t =
  expect_line t "copzero-certificate";
  match next t with
  | "1" -> 1
  | "2" -> 2
  | _ -> raise (Rejected "format: this release reads only versions 1 and 2")

let vector t order keyword =
  expect_line t keyword;
  let indices = up_to_colon t order (index order) in
  { indices; values = integers t (List.length indices) }

let claim t version order =
  let count () = bounded 0 max_int "the number of zeros" (next t) in
  let zeros count =
    let vectors = repeat count (fun _ -> vector t order "zero") in
    expect_line t "tree";
    vectors
  in
  expect_line t "claim";
  match next t with
  | "not-copositive" -> NotCopositive (vector t order "witness")
  | "copositive" -> Copositive (zeros (count ()))
  | "minimum" when version >= 2 ->
      let count = count () in
      expect_line t "value";
      let a = integer (next t) in
      let b = integer (next t) in
      Minimum (a, b, zeros count)
  | _ -> raise (Rejected "format: this version has no such claim")

let statement t version =
  expect_line t "order";
  let order = bounded 1 65535 "the order" (next t) in
  expect_line t "field";
  require (next t = "rational") "format: this checker reads only the field 'rational'";
  expect_line t "denominator";
  let denominator = integer (next t) in
  let rows = repeat order (fun i -> expect_line t "row"; integers t (order - i)) in
  { order; denominator; rows; claimed = claim t version order }

let definite t order =
  let scale = integer (next t) in
  require (next t = ":") "format: expected ':'";
  let weights =
    if t.line_over then []
    else
      let first = integer (next t) in
      first :: up_to_colon t order integer
  in
  let row i =
    require (i = 0 || next t = ":") "format: expected ':'";
    integers t (i + 1)
  in
  Definite (scale, weights, repeat (List.length weights) row)

let step t version order =
  let label word = bounded 1 order "a class" word - 1 in
  match next_line t with
  | "split" -> Split (index order (next t))
  | "part" -> Part (rest_of_line t order (index order))
  | "clash" -> Clash
  | "empty" -> Empty
  | "listed" -> Listed
  | "branch" -> Branch (rest_of_line t order integer)
  | "exclude" -> Exclude (rest_of_line t order integer)
  | "definite" -> definite t order
  | "count" -> Count (rest_of_line t order label)
  | "weighted" when version >= 2 ->
      let weights = up_to_colon t order integer in
      Weighted (weights, rest_of_line t order label)
  | _ -> raise (Rejected "tree: a node is still open, and this line is no step")
