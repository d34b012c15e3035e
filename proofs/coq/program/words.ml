(* Cuts text into lines of words, and reads integers. *)

exception Rejected of string

let require condition reason = if not condition then raise (Rejected reason)

type t = {
  read : Bytes.t -> int;
  text : Bytes.t;
  word : Buffer.t;
  mutable at : int;
  mutable filled : int;
  mutable line : int;
  mutable line_over : bool;
}

let create read =
  let text = Bytes.create Source.size and word = Buffer.create 64 in
  { read; text; word; at = 0; filled = 0; line = 0; line_over = true }

let has_text t =
  if t.at = t.filled then begin
    t.filled <- t.read t.text;
    t.at <- 0
  end;
  t.at < t.filled

let character t =
  require (has_text t) "format: the file ends before the proof does";
  t.at <- t.at + 1;
  Bytes.get t.text (t.at - 1)

let next t =
  require (not t.line_over) "format: the line is too short";
  Buffer.clear t.word;
  let c = ref (character t) in
  while !c > ' ' && !c <= '~' do
    require (Buffer.length t.word < 1_000_000) "limit: a word has over 1000000 characters";
    Buffer.add_char t.word !c;
    c := character t
  done;
  t.line_over <- !c = '\n' || (!c = '\r' && character t = '\n');
  require
    ((t.line_over || !c = ' ') && Buffer.length t.word > 0)
    "format: expected ASCII words with one space between them";
  Buffer.contents t.word

let end_line t = require t.line_over "format: the line is too long"

(* The first word of the next line. *)
let next_line t =
  end_line t;
  t.line <- t.line + 1;
  t.line_over <- false;
  next t

let expect_line t keyword =
  if next_line t <> keyword then
    raise (Rejected ("format: expected a line that starts with '" ^ keyword ^ "'"))

let end_file t =
  end_line t;
  require (not (has_text t)) "format: something follows the line 'end'"

(* Zarith alone would also take a plus sign, a base and underscores. Most words fit in an int, and
   are not worth its time. *)
let integer word =
  let first = if word.[0] = '-' then 1 else 0 and length = String.length word in
  require (first < length) "format: expected an integer";
  let small = ref 0 in
  for k = first to length - 1 do
    require ('0' <= word.[k] && word.[k] <= '9') "format: expected an integer";
    small := (10 * !small) + Char.code word.[k] - Char.code '0'
  done;
  if length > (Sys.int_size - 1) * 3 / 10 then Z.of_string_base 10 word
  else Z.of_int (if first = 1 then - !small else !small)

let bounded least most what word =
  let value = integer word in
  if Z.lt value (Z.of_int least) || Z.gt value (Z.of_int most) then
    raise (Rejected (Printf.sprintf "format: %s must be from %d to %d" what least most));
  Z.to_int value
