# Build from the repository's root: docker build -f docker/Dockerfile -t dormouse .
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
# A JDK, because a .java algorithm is compiled when it is loaded.
ARG RUNTIME_IMAGE=eclipse-temurin:17-jdk

# With no source yet, this only fetches the libraries and Maven's plugins. It is redone only if the POM changes.
FROM ${BUILD_IMAGE} AS libraries
WORKDIR /source
COPY pom.xml ./
RUN mvn -B -q -Dlauncher package && rm target/launcher/lib/dormouse.jar

FROM libraries AS build
COPY conf/radios conf/radios
COPY src/main src/main
RUN mvn -B -q -Dlauncher package

FROM ${RUNTIME_IMAGE}
# Python is for a .py algorithm.
RUN command -v python3 || \
  (apt-get update -q && apt-get install -qy --no-install-recommends python3 && rm -rf /var/lib/apt/lists)
RUN useradd --system --uid 10001 dormouse && install -d -o 10001 /data
COPY --from=libraries /source/target/launcher/lib /opt/dormouse/lib
COPY --from=build /source/target/launcher/lib/dormouse.jar /opt/dormouse/lib/
COPY conf /opt/dormouse/conf
COPY dormouse docker/entrypoint /opt/dormouse/
# The first start archives the classes, which the image's user could not.
RUN /opt/dormouse/dormouse --version
ENV DORMOUSE_HOME=/opt/dormouse
USER 10001
WORKDIR /data
EXPOSE 17355
ENTRYPOINT ["/opt/dormouse/entrypoint"]
