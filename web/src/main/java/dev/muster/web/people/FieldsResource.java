package dev.muster.web.people;

import dev.muster.common.paging.Page;
import dev.muster.common.people.CustomFieldSettings;
import dev.muster.common.people.FieldDefinition;
import dev.muster.ejb.changes.CustomFields;
import dev.muster.ejb.people.Directory;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("fields")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class FieldsResource {
    @Inject
    private Directory directory;

    @Inject
    private CustomFields customFields;

    @GET
    public Page<FieldDefinition> list(@BeanParam PagingParameters page) {
        return page.paging().slice(directory.fields());
    }

    @PUT
    @Path("custom/{name}")
    public FieldDefinition save(@PathParam("name") String name, CustomFieldSettings settings) {
        return customFields.save(name, settings);
    }
}
