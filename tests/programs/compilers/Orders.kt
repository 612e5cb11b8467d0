// Data classes, when, lambdas, sequences and null safety, with properties as the options.
data class Order(val name: String, val cents: Int, val note: String? = null)

object Shop {
    val discount = if (System.getProperty("sale") == "on") 10 else 0
}

fun main(args: Array<String>) {
    val orders = mutableListOf(Order("tea", 310), Order("mate", 450, "gift"))
    if (System.getProperty("more") == "on") orders += orders[0].copy(cents = 99)
    val labels = orders.asSequence().map { it.copy(cents = it.cents - Shop.discount) }.sortedBy { it.cents }.map {
        when {
            it.cents < 100 -> "cheap $it"
            else -> it.note?.length?.toString() ?: it.name
        }
    }
    println(labels.joinToString())
    println(try { 100 / Shop.discount } catch (e: ArithmeticException) { -1 })
}
