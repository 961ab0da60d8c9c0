package dev.frontis.install;

import java.util.List;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;

/** The resolver of a Maven build that is running, with its settings and its repositories. */
public record MavenRepositories(
    RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> remotes) {}
