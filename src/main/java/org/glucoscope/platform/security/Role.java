package org.glucoscope.platform.security;

/** What a key may do in its tenant. Each role includes those before it. */
public enum Role {
    READER,
    WRITER,
    ADMIN
}
