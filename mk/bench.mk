# `make bench`: the figures of docs/performance.md. WORKLOADS=NAME picks some, and leaves out the rest.

.PHONY: bench
bench: export VLIFT_BUILD = $(abspath $(BUILD))
bench:
	@mk/install-missing build real-programs
	@$(MAKE) --silent --no-print-directory -j$(JOBS) all
	@tests/bench/run $(WORKLOADS)
	@$(if $(WORKLOADS),,echo && tests/bench/explore && echo && tests/bench/length && echo && tests/bench/lifting)
