# Build from the repository's root: docker build -f docker/Dockerfile -t dormouse .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY conf/radios conf/radios
COPY src/main src/main
RUN mvn -B -q -Dlauncher package

# A JDK, because a .java algorithm is compiled when it is loaded.
FROM eclipse-temurin:17-jdk
RUN useradd --system --uid 10001 dormouse
COPY --from=build /source/target/launcher/lib /opt/dormouse/lib
COPY dormouse docker/entrypoint /opt/dormouse/
# The first start archives the classes, which the image's user could not.
RUN /opt/dormouse/dormouse --version
ENV DORMOUSE_HOME=/opt/dormouse
USER 10001
WORKDIR /data
EXPOSE 17355
ENTRYPOINT ["/opt/dormouse/entrypoint"]
