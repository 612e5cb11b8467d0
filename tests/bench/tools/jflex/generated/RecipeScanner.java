// Stands for an older scanner, which JFlex keeps as a backup unless it is told not to.
class RecipeScanner {}
