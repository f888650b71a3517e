package dev.muster.common.drafts;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** @param basedOn the revision of the preview; a newer edit of anybody affected is then a conflict */
public record DraftSubmission(String reason, @Nullable Integer basedOn) implements Serializable {}
