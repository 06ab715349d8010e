package org.meetpass.formats.internal.fpl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.published.Trip;
import org.w3c.dom.Element;

/**
 * Which trains of an FPLedit file share a vehicle. A linked train is a copy of another, at an interval, and has its id. Its key
 * is that id, the number of the link, and its own number in the link.
 */
final class Transitions {
    private final Map<Element, String> keys = new HashMap<>();
    private final Map<String, String> vehicles;

    Transitions(Element root, List<Element> trains, Predicate<Element> applies) {
        Map<String, String> next = new LinkedHashMap<>();
        Xml.children(root, "transitions", "tra").stream()
                .filter(applies.and(link -> !link.getAttribute("first").isEmpty()
                        && !link.getAttribute("next").isEmpty()))
                .forEach(link -> next.putIfAbsent(link.getAttribute("first"), link.getAttribute("next")));
        Map<String, List<Element>> byDirection = trains.stream().collect(Collectors.groupingBy(Element::getLocalName));
        for (Element train : trains) {
            if (!train.getAttribute("islink").equalsIgnoreCase("true")) {
                keys.put(train, train.getAttribute("id"));
                addLinked(train, byDirection.getOrDefault(train.getLocalName(), List.of()), next);
            }
        }
        vehicles = Trip.vehicles(next);
    }

    /** Empty if it shares none. */
    String vehicle(Element train) {
        return vehicles.getOrDefault(keys.getOrDefault(train, ""), "");
    }

    /** A link lists its trains by their places among those of their direction, and may ask for its parent's transition. */
    private void addLinked(Element parent, List<Element> sameWay, Map<String, String> next) {
        String id = parent.getAttribute("id");
        List<Element> links = Xml.children(parent, "tl");
        for (int link = 0; link < links.size(); link++) {
            String[] places = links.get(link).getAttribute("tli").split(";", -1);
            for (int n = 0; n < places.length; n++) {
                if (places[n].matches("\\d{1,9}") && Integer.parseInt(places[n]) < sameWay.size()) {
                    String key = id + ";" + link + ";" + n;
                    keys.putIfAbsent(sameWay.get(Integer.parseInt(places[n])), key);
                    if (links.get(link).getAttribute("tlt").equalsIgnoreCase("true") && next.containsKey(id)) {
                        next.putIfAbsent(key, counterpart(next.get(id), link, n));
                    }
                }
            }
        }
    }

    /** The key of the train that a linked copy forms: the matching copy of the train that its parent forms. */
    private static String counterpart(String key, int link, int n) {
        int last = key.lastIndexOf(';');
        return key.matches(".*;.*;\\d{1,8}")
                ? key.substring(0, last + 1) + (Integer.parseInt(key.substring(last + 1)) + n + 1)
                : key + ";" + link + ";" + n;
    }
}
