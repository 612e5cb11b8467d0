// The JDK's XML parser reads conditional text, and its Transformer writes the edited document, all in memory.
// runs: 1
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

public class XmlTransform {
    @Conditional
    static boolean FRENCH = Boolean.getBoolean("FRENCH");
    @Conditional
    static boolean SOUP = Boolean.getBoolean("SOUP");
    @Conditional
    static boolean LARGE_PORTIONS = Boolean.getBoolean("LARGE_PORTIONS");
    @Conditional
    static boolean SERVICE_CHARGE = Boolean.getBoolean("SERVICE_CHARGE");
    @Conditional
    static boolean SIGNED = Boolean.getBoolean("SIGNED");
    @Conditional
    static boolean INDENT = Boolean.getBoolean("INDENT");
    @Conditional
    static boolean DECLARATION = Boolean.getBoolean("DECLARATION");
    @Conditional
    static boolean SUMMARY = Boolean.getBoolean("SUMMARY");

    static String menu() {
        StringBuilder xml = new StringBuilder("<menu>");
        if (SOUP)
            xml.append("<dish price='450'>").append(FRENCH ? "potage" : "soup").append("</dish>");
        xml.append("<dish price='").append(LARGE_PORTIONS ? 1_600 : 1_200).append("'>");
        xml.append(FRENCH ? "moules &amp; frites" : "mussels &amp; chips").append("</dish>");
        xml.append("<dish price='550'>sorbet</dish>");
        return xml.append("</menu>").toString();
    }

    public static void main(String[] args) throws Exception {
        InputSource source = new InputSource(new StringReader(menu()));
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);

        NodeList dishes = document.getElementsByTagName("dish");
        int total = 0;
        for (int i = 0; i < dishes.getLength(); i++) {
            Element dish = (Element) dishes.item(i);
            int price = Integer.parseInt(dish.getAttribute("price"));
            if (SERVICE_CHARGE)
                price += price / 10;
            dish.setAttribute("price", Integer.toString(price));
            total += price;
        }
        if (SIGNED)
            document.getDocumentElement().appendChild(document.createComment("checked by the kitchen"));

        Transformer transformer = TransformerFactory.newInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.INDENT, INDENT ? "yes" : "no");
        transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, DECLARATION ? "no" : "yes");
        StringWriter text = new StringWriter();
        transformer.transform(new DOMSource(document), new StreamResult(text));
        System.out.println(text);
        if (SUMMARY)
            System.out.println(dishes.getLength() + " dishes for " + total);
    }
}
