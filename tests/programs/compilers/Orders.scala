// Case classes, pattern matching, lazy values and immutable collections, with properties as the options.
object Orders {
  case class Order(name: String, cents: Int)

  lazy val discount: Int = if (System.getProperty("sale") == "on") 10 else 0

  def main(args: Array[String]): Unit = {
    val usual = List(Order("tea", 310), Order("mate", 450))
    val orders = if (System.getProperty("more") == "on") Order("cocoa", 99) :: usual else usual
    val labels = orders.map(order => order.copy(cents = order.cents - discount)).sortBy(_.cents).map {
      case order @ Order(_, cents) if cents < 100 => "cheap " + order
      case Order(name, _) => name
    }
    println(labels.mkString(", ") + " " + orders.groupBy(_.name.length).mapValues(_.size).toSeq.sorted)
    println(scala.util.Try(100 / discount).getOrElse(-1))
  }
}
