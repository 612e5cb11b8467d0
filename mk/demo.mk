# `make demo`: every configuration of examples/blog.

.PHONY: demo
demo:
	@mk/install-missing build
	@$(MAKE) --silent --no-print-directory -j$(JOBS) all
	@VLIFT_BUILD="$(abspath $(BUILD))" PATH="$(abspath $(BUILD))/bin:$$PATH" examples/blog/run
