package dev.attestry.session.upload;

import dev.attestry.platform.contract.Slot;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Leave to PUT one file to {@code upload_url}, with no other credential. */
@Schema(name = "UploadGrant")
public record GrantView(String id, Slot slot, String uploadUrl, Instant expiresAt) {}
