# Checks the proofs, checks that the theorems rest on no assumption, and builds check-certificate.
# ../README.md names the Debian packages that it needs.

COQC = coqc -noglob -R . Copzero -w -notation-overridden,-ambiguous-paths,-extraction
SOURCES = $(wildcard *.v theory/*.v checker/*.v soundness/*.v program/*.v)
RESULTS = Theorems.v Horn.v
PROGRAM = verified.mli verified.ml source.ml words.ml grammar.ml main.ml

.DELETE_ON_ERROR:
.PHONY: clean

check-certificate: build/assumptions.txt program/Extract.vo $(wildcard program/*.ml)
	cp program/*.ml build
	cd build && ocamlfind ocamlopt -inline 200 -package zarith,zip -linkpkg $(PROGRAM) -o ../$@

# A new build folder has no verified.ml, which compiling Extract.v writes.
program/Extract.vo: build/dependencies

# One question for all theorems, as each question walks through the whole library again.
build/assumptions.txt: $(RESULTS:.v=.vo)
	@{ echo 'From Copzero Require Import $(RESULTS:.v=).'; \
	  echo 'Definition theorems := (tt'; \
	  sed -n 's/^Theorem \([A-Za-z0-9_]*\).*/, @\1/p' $(RESULTS); \
	  echo '). Print Assumptions theorems.'; } >build/Assumptions.v
	$(COQC) build/Assumptions.v >$@
	@cat $@
	@test "$$(cat $@)" = 'Closed under the global context'

%.vo: %.v
	$(COQC) $<

build/dependencies: $(SOURCES)
	@mkdir -p build
	@coqdep -R . Copzero $(SOURCES) >$@

ifneq ($(MAKECMDGOALS),clean)
include build/dependencies
endif

clean:
	rm -rf build check-certificate *.vo* */*.vo* .*.aux */.*.aux .lia.cache
