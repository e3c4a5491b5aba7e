#!/bin/sh
# Exercism's test runner, analyzer and representer: bin/run.sh SLUG IN OUT. See docs/ci.md.
# KATA_FLAGS is left unquoted so that it can hold several flags.
exec node "$(dirname "$0")/kata.js" exercism "$@" ${KATA_FLAGS:-}
