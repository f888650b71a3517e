package dev.muster.web.rest;

import dev.muster.web.shell.Traffic;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;

/** Gives a route the status that it declares, so that it can return its DTO and not an untyped response. */
@Provider
public class Answers implements ContainerResponseFilter {
    /** The status of a successful call. */
    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface With {
        Response.Status value();
    }

    @Context
    private ResourceInfo route;

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Optional.ofNullable(route.getResourceMethod())
                .flatMap(Route::of)
                .ifPresent(matched -> request.setProperty(Traffic.TEMPLATE, "/api/v1" + matched.template()));
        With declared = response.getStatus() == 200 && route.getResourceMethod() != null
                ? route.getResourceMethod().getAnnotation(With.class)
                : null;
        if (declared != null) {
            response.setStatusInfo(declared.value());
        }
    }
}
