// Prints the rows of the contract between emit and the runtime, as ContractCheck reads them.
#include <stdio.h>

#include "emit/code/contract.h"

int main(void) {
    for (int i = 0; i < RUNTIME_MEMBER_COUNT; i++) {
        const RuntimeUse *use = &runtime_uses[i];
        printf("%s %s %s %s\n", opcodes[use->op].mnemonic, use->member.owner, use->member.name,
               use->member.descriptor);
    }
#define MEMBER(constant, op, class, name, descriptor)
#define NUMBER(constant, value, class, field) printf("constant %s %s %d\n", RUNTIME(class), field, constant);
#include "emit/code/contract.def"
    printf("constant %s PACKAGE %s\n", RUNTIME("frames/Companion"), COMPANION_PREFIX);
    return 0;
}
