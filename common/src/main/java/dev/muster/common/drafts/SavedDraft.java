package dev.muster.common.drafts;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

public record SavedDraft(long id, String name, Instant savedAt, List<DraftStep> steps) implements Serializable {}
