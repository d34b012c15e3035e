(* The command: reads each file, calls the extracted checker, and prints what it has proved. *)

open Words

let usage =
  "usage: check-certificate FILE...\n\
   Checks certificates of rational matrices, plain or gzipped; - is standard input.\n\
   Exits with 0 if all are proved, 1 if one is rejected, and 2 if one cannot be read."

let describe (statement : Verified.statement) =
  let listed vectors = Printf.sprintf "exactly the %d listed" (List.length vectors) in
  Printf.sprintf "the matrix of order %d " statement.order
  ^
  match statement.claimed with
  | NotCopositive _ -> "is not copositive"
  | Copositive zeros -> "is copositive, and its minimal zeros are " ^ listed zeros
  | Minimum (a, b, minimizers) ->
      Printf.sprintf "has the minimum %s, and its minimal minimizers are %s"
        (Q.to_string (Q.make a b)) (listed minimizers)

let prove words =
  let version = Grammar.version words in
  let statement = Grammar.statement words version in
  let previous = ref None in
  let next_step _ =
    let step = Grammar.step words version statement.order in
    (match (!previous, step) with
    | Some Verified.Clash, Clash -> raise (Rejected "clash: the step is repeated")
    | _ -> previous := Some step);
    step
  in
  if not (Verified.check statement next_step max_int) then
    raise
      (Rejected
         (if Option.is_some !previous then "tree: the step does not hold"
          else "claim: the denominator, the value or a vector up to this line fails its check"));
  require (next_line words = "end") "format: the proof is whole, so 'end' must follow";
  end_file words;
  describe statement

let error reason = prerr_endline ("check-certificate: " ^ reason); 2

let answer name text =
  try print_endline (name ^ ": " ^ text)
  with Sys_error reason -> close_out_noerr stdout; exit (error ("standard output: " ^ reason))

let check_channel name channel =
  let words = create (Source.reader channel) in
  let rejected why = answer name (Printf.sprintf "rejected at line %d: %s" words.line why); 1 in
  match prove words with
  | claim -> answer name ("proved: " ^ claim); 0
  | exception Rejected reason -> rejected reason
  | exception Source.Damaged -> rejected "format: the gzip data is damaged or cut short"
  | exception (Out_of_memory | Stack_overflow) -> rejected "limit: the memory does not suffice"

let check_file name =
  match if name = "-" then stdin else open_in_bin name with
  | exception Sys_error reason -> error reason
  | channel ->
      let code = try check_channel name channel with Sys_error e -> error (name ^ ": " ^ e) in
      close_in_noerr channel;
      code

let () =
  match List.tl (Array.to_list Sys.argv) with
  | [] | [ ("-h" | "--help") ] -> prerr_endline usage; exit 2
  | names -> exit (List.fold_left (fun worst name -> max worst (check_file name)) 0 names)
