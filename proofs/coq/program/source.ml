(* The text of a file that is plain or gzipped (RFC 1952), piece by piece. The library's own gzip
   reader will not do: it stops after one member, and ignores what follows. *)

exception Damaged

type input = { channel : in_channel; bytes : Bytes.t; mutable at : int; mutable filled : int }

let size = 32768

let has_more input =
  if input.at = input.filled then begin
    input.filled <- Stdlib.input input.channel input.bytes 0 size;
    input.at <- 0
  end;
  input.at < input.filled

let require condition = if not condition then raise Damaged

let byte input =
  require (has_more input);
  input.at <- input.at + 1;
  Bytes.get_uint8 input.bytes (input.at - 1)

let rec little_endian byte count =
  if count = 0 then 0
  else
    let low = byte () in
    low + (256 * little_endian byte (count - 1))

let skip_header input =
  let crc = ref 0l in
  let byte () =
    let value = byte input in
    crc := Zlib.update_crc !crc input.bytes (input.at - 1) 1;
    value
  in
  let skip count = for _ = 1 to count do ignore (byte ()) done in
  let skip_string () = while byte () <> 0 do () done in
  require (little_endian byte 3 = 0x088b1f);
  let flags = byte () in
  require (flags < 32);
  skip 6;
  if flags land 4 <> 0 then skip (little_endian byte 2);
  if flags land 8 <> 0 then skip_string ();
  if flags land 16 <> 0 then skip_string ();
  let expected = Int32.to_int !crc land 0xffff in
  if flags land 2 <> 0 then require (little_endian byte 2 = expected)

type member = { stream : Zlib.stream; mutable crc : int32; mutable length : int }

let inflate input member text =
  require (has_more input);
  let ended, taken, made =
    try
      Zlib.inflate member.stream input.bytes input.at (input.filled - input.at) text 0 size
        Zlib.Z_SYNC_FLUSH
    with Zlib.Error _ -> raise Damaged
  in
  input.at <- input.at + taken;
  member.crc <- Zlib.update_crc member.crc text 0 made;
  member.length <- member.length + made;
  if ended then begin
    Zlib.inflate_end member.stream;
    let field () = Int32.of_int (little_endian (fun () -> byte input) 4) in
    require (field () = member.crc);
    require (field () = Int32.of_int member.length)
  end;
  (ended, made)

let gzipped input =
  let current = ref None in
  let rec read text =
    match !current with
    | None when not (has_more input) -> 0
    | None ->
        skip_header input;
        current := Some { stream = Zlib.inflate_init false; crc = 0l; length = 0 };
        read text
    | Some member ->
        let ended, made = inflate input member text in
        if ended then current := None;
        if made > 0 then made else read text
  in
  read

let plain input text =
  let count = if has_more input then input.filled - input.at else 0 in
  Bytes.blit input.bytes input.at text 0 count;
  input.at <- input.filled;
  count

(* A function that puts the next piece into a buffer of [size] bytes, and returns its length: 0 at
   the end. No certificate starts with gzip's first byte, so that one decides. *)
let reader channel =
  let input = { channel; bytes = Bytes.create size; at = 0; filled = 0 } in
  if has_more input && Bytes.get input.bytes 0 = '\x1f' then gzipped input else plain input
