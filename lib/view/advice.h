// What a user can do about a cause of further runs.
#ifndef VLIFT_VIEW_ADVICE_H
#define VLIFT_VIEW_ADVICE_H

// One sentence, for any cause that a narrowing gives.
const char *advice_for(const char *cause);

#endif
