package org.meetpass.app;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What a program can rely on, one fact to a line. Run on a release's jars, it writes that release's list. */
final class PublicSurface {
    private PublicSurface() {}

    public static void main(String[] args) {
        api().forEach(System.out::println);
        flags().forEach(System.out::println);
    }

    static Set<String> api() {
        Set<String> facts = new TreeSet<>();
        classes()
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|app|testing)\\b.*"))
                .forEach(type -> describe(type, facts));
        return facts;
    }

    static Set<String> flags() {
        Set<String> facts = new TreeSet<>();
        classes()
                .filter(type -> type.getName().matches("org\\.meetpass\\.app\\..*Command"))
                .forEach(type -> {
                    String command = "meetpass "
                            + type.getSimpleName().replace("Command", "").toLowerCase();
                    CommandLine.Model.CommandSpec spec = new CommandLine(create(type)).getCommandSpec();
                    spec.options()
                            .forEach(option -> Stream.of(option.names())
                                    .forEach(name -> facts.add(command + " " + name + ", values " + option.arity())));
                    spec.positionalParameters()
                            .forEach(argument -> facts.add(command + " argument " + argument.index()));
                    facts.add(command + " requires " + spec.requiredArgs().size());
                });
        return facts;
    }

    private static Stream<Class<?>> classes() {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.meetpass").stream()
                        .map(type -> type.reflect());
    }

    private static void describe(Class<?> type, Set<String> facts) {
        facts.add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(parent -> !parent.equals("java.lang.Object"))
                .forEach(parent -> facts.add(type.getName() + " is a " + parent));
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> facts.add(member.toGenericString()));
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(facts::add);
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            facts.add(type.getName() + "." + constant + " has ordinal " + ((Enum<?>) constant).ordinal());
        }
    }

    private static Object create(Class<?> command) {
        try {
            Constructor<?> constructor = command.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return constructor.newInstance((Object) null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
