package org.fuzzyconstruction.exam.cli;

import java.util.Objects;
import picocli.CommandLine;

/** From the manifest of the packaged jar. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = Version.class.getPackage().getImplementationVersion();
        return new String[] {"timetable " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
}
