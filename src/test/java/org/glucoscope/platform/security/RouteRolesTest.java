package org.glucoscope.platform.security;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.web.method.HandlerMethod;

class RouteRolesTest {
    static class Routes {
        public void predictions() {}

        @Needs(Role.READER)
        public void declared() {}
    }

    @Test
    void aRouteWithoutARoleStopsTheStart() {
        assertThatThrownBy(() -> RouteRoles.requireRole(new HandlerMethod(new Routes(), "predictions")))
                .hasMessageContaining("predictions");
        assertThatNoException().isThrownBy(() -> RouteRoles.requireRole(new HandlerMethod(new Routes(), "declared")));
    }
}
