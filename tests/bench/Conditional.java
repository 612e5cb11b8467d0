/** The workloads are in the unnamed package, and import nothing of vlift's. */
@interface Conditional {}
