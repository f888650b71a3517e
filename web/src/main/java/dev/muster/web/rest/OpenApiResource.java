package dev.muster.web.rest;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;

@Path("openapi.json")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class OpenApiResource {
    @Inject
    private BeanManager beans;

    @GET
    public JsonObject document() {
        return new OpenApi()
                .describe(beans.getBeans(Object.class).stream()
                        .map(bean -> bean.getBeanClass())
                        .filter(type -> type.getName().startsWith("dev.muster.web."))
                        .distinct()
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .flatMap(method -> Route.of(method).stream())
                        .toList());
    }
}
