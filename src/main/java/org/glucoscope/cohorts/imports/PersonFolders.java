package org.glucoscope.cohorts.imports;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.table.Words;

/**
 * Finds the folders that each hold one person's files, such as an export and a food log, whose names would otherwise make them two
 * subjects. A zip counts as a folder. A folder of several people's exports is none.
 */
final class PersonFolders {
    /**
     * A file without a column of ids.
     *
     * @param folder The folders around it, from the outermost.
     */
    record File(List<String> folder, String stem, boolean hasReadings) {}

    /** Under any other name, such as week1/p7.csv and week2/p7.csv, two files may well be one person's. */
    private static final String NAMES_NOBODY =
            "((cgm|glucose|sensor|readings|entries|data|export|dexcom|clarity|libre|libreview) ?)+";

    private final Map<List<String>, Integer> readingsBelow = new HashMap<>();

    /** The folders nearest to meals or activity that no file of readings shares a name with. */
    private final Set<List<String>> withStrays = new HashSet<>();

    /** The folders whose subfolders are people's. */
    private final Set<List<String>> rosters = new HashSet<>();

    /** {@code merge} says that files of one name are one person's. */
    PersonFolders(Collection<File> files, boolean merge) {
        List<File> readings = files.stream().filter(File::hasReadings).toList();
        readings.forEach(
                file -> outward(file.folder()).forEach(folder -> readingsBelow.merge(folder, 1, Integer::sum)));
        Map<String, List<File>> byStem = readings.stream().collect(Collectors.groupingBy(File::stem));
        for (File file : files) {
            List<File> namesakes = byStem.getOrDefault(file.stem(), List.of());
            if (namesakes.isEmpty()) {
                outward(file.folder())
                        .filter(readingsBelow::containsKey)
                        .findFirst()
                        .ifPresent(withStrays::add);
            } else if (file.hasReadings()
                    && namesakes.size() > 1
                    && !merge
                    && Words.matches(Words.key(file.stem()), NAMES_NOBODY)) {
                // Files such as a/cgm.csv and b/cgm.csv are told apart by the outermost folder that holds only one of
                // them.
                outward(file.folder())
                        .filter(this::holdsOne)
                        .reduce((inner, outer) -> outer)
                        .ifPresent(folder -> rosters.add(parent(folder)));
            }
        }
        withStrays.stream().filter(this::holdsOne).forEach(folder -> rosters.add(parent(folder)));
    }

    /** The name of the person's folder that a file lies in. */
    Optional<String> nameOf(File file) {
        return outward(file.folder())
                .filter(folder -> rosters.contains(parent(folder)) && (holdsOne(folder) || withStrays.contains(folder)))
                .map(folder -> folder.get(folder.size() - 1))
                .filter(name -> !name.isEmpty())
                .findFirst();
    }

    private boolean holdsOne(List<String> folder) {
        return readingsBelow.getOrDefault(folder, 0) == 1;
    }

    private static List<String> parent(List<String> folder) {
        return folder.subList(0, folder.size() - 1);
    }

    private static Stream<List<String>> outward(List<String> folder) {
        return IntStream.range(0, folder.size()).mapToObj(up -> folder.subList(0, folder.size() - up));
    }
}
