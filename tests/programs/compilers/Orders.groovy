// Dynamic dispatch and closures, with properties as the options.
def discount = System.getProperty('sale') == 'on' ? 10 : 0
def orders = [tea: 310, mate: 450]
if (System.getProperty('more') == 'on') orders.cocoa = 99
println orders.collect { name, cents -> "$name ${cents - discount}" }.sort().join(', ')
